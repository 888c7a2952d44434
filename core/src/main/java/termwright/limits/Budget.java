package termwright.limits;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import termwright.limits.LimitReached.Kind;

/**
 * A limit on time and on counted work, which inner loops consult through {@link #spend}.
 *
 * <p>A unit of work is about one matching attempt: a fraction of a microsecond. Strategies share
 * effort by work, never by time, so that the same input gives the same output on any machine.
 *
 * <p>A budget belongs to one thread; {@link #fork} makes one for another. Only {@link #cancel} may
 * be called from anywhere. Interrupting a thread cancels the budgets that it spends.
 */
public final class Budget {
  /** Reading the clock costs as much as a unit of work, so it is read once in this many. */
  private static final long CHECK_INTERVAL = 1024;

  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final @Nullable Budget parent;
  private final Meter meter;
  private final Duration timeLimit;
  private final long deadline;
  private final long start;
  private final long end;
  private volatile boolean cancelled;

  /** The work of one thread, shared by a budget and its slices. */
  private static final class Meter {
    long spent;
    long nextCheck;
  }

  private Budget(
      @Nullable Budget parent, Meter meter, Duration timeLimit, long deadline, long end) {
    this.parent = parent;
    this.meter = meter;
    this.timeLimit = timeLimit;
    this.deadline = deadline;
    this.start = meter.spent;
    this.end = end;
  }

  /** A budget that ends only if it is cancelled. */
  public static Budget unlimited() {
    return ofTime(CENTURY);
  }

  /** A budget that ends when {@code limit} has passed from now. */
  public static Budget ofTime(Duration limit) {
    Duration bounded = limit.compareTo(CENTURY) < 0 ? limit : CENTURY;
    long deadline = System.nanoTime() + bounded.toNanos();
    return new Budget(null, new Meter(), bounded, deadline, Long.MAX_VALUE);
  }

  /** A budget that ends after this much work. */
  public static Budget ofWork(long work) {
    return unlimited().slice(work);
  }

  /** At most {@code work} of this budget, on the same thread. What it spends, this one spends. */
  public Budget slice(long work) {
    long sliceEnd = meter.spent + Math.min(work, end - meter.spent);
    return new Budget(this, meter, timeLimit, deadline, sliceEnd);
  }

  /**
   * A budget for another thread, with this one's deadline and remaining work, cancelled when this
   * one is. It counts its work apart; the caller may {@link #spend} it here afterwards.
   */
  public Budget fork() {
    return new Budget(this, new Meter(), timeLimit, deadline, end - meter.spent);
  }

  /**
   * Runs {@code task} on a {@link #slice}.
   *
   * @return its result, or nothing if the slice ran out while this budget still has room
   * @throws LimitReached if this budget ran out
   */
  public <T> Optional<T> attempt(long work, Function<Budget, T> task) {
    try {
      return Optional.of(task.apply(slice(work)));
    } catch (LimitReached limit) {
      check();
      return Optional.empty();
    }
  }

  /** Counts one unit of work, and throws {@link LimitReached} if the budget has run out. */
  public void spend() {
    spend(1);
  }

  /** Counts {@code work} units, and throws {@link LimitReached} if the budget has run out. */
  public void spend(long work) {
    long spent = meter.spent += work;
    if (spent >= meter.nextCheck || spent > end) {
      check();
    }
  }

  /** Throws {@link LimitReached} if the budget has run out, reading the clock to find out. */
  public void check() {
    if (System.nanoTime() - deadline >= 0) {
      throw LimitReached.time(timeLimit);
    }
    if (isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new LimitReached(Kind.CANCELLED, "the work was cancelled");
    }
    if (meter.spent > end) {
      throw new LimitReached(Kind.WORK, "the work limit was reached");
    }
    meter.nextCheck = meter.spent + CHECK_INTERVAL;
  }

  /** Whether {@link #check} would throw. */
  public boolean isExhausted() {
    try {
      check();
      return false;
    } catch (LimitReached limit) {
      return true;
    }
  }

  /** Ends this budget, and its slices and forks, at their next check. */
  public void cancel() {
    cancelled = true;
  }

  /** The work counted on this thread since this budget was made. */
  public long spent() {
    return meter.spent - start;
  }

  /** The time until the deadline, for an outside program that cannot consult the budget. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  private boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }
}
