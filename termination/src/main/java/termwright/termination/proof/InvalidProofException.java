package termwright.termination.proof;

import com.google.common.base.Strings;
import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;

/** A proof does not show what it claims. The message names the condition that fails. */
public final class InvalidProofException extends RuntimeException {
  private InvalidProofException(String message) {
    super(message);
  }

  /** Throws this exception unless the condition holds. Each {@code %s} stands for an argument. */
  public static void check(boolean condition, String template, Object... arguments) {
    if (!condition) {
      throw new InvalidProofException(Strings.lenientFormat(template, arguments));
    }
  }

  static void checkDecrease(Decrease order, List<Rule> weak, List<Rule> strict, Budget budget) {
    for (Rule rule : weak) {
      check(order.greaterOrEqual(rule.left(), rule.right(), budget), "%s may increase", rule);
    }
    for (Rule rule : strict) {
      check(order.greater(rule.left(), rule.right(), budget), "%s does not decrease", rule);
    }
  }

  /** The goal, which must be of this kind. */
  public static <T extends Obligation> T expect(Class<T> kind, Obligation goal) {
    check(kind.isInstance(goal), "the step applies only to %s", kind.getSimpleName());
    return kind.cast(goal);
  }
}
