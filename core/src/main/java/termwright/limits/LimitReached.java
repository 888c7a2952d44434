package termwright.limits;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * Unwinds work whose {@link Budget} has run out. A procedure that answers YES, NO or MAYBE catches
 * it and answers MAYBE; the building blocks below let it pass.
 */
public final class LimitReached extends RuntimeException {
  /** Which limit it was. */
  public enum Kind {
    TIME,
    WORK,
    SIZE,
    CANCELLED
  }

  private final Kind kind;
  private final String reason;

  /** The {@code reason} is a phrase for the user, such as "the time limit of 60 s was reached". */
  public LimitReached(Kind kind, String reason) {
    // No stack trace: this is control flow, and the stack may be 100,000 frames deep.
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  /** The end of a time limit. */
  public static LimitReached time(Duration limit) {
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new LimitReached(Kind.TIME, "the time limit of " + seconds + " s was reached");
  }

  /** Which limit was reached. */
  public Kind kind() {
    return kind;
  }

  /** A phrase for the user. */
  public String reason() {
    return reason;
  }
}
