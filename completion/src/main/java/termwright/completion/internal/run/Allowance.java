package termwright.completion.internal.run;

import com.google.common.math.LongMath;

/** The work that one question may take. It grows only when a run is stuck for lack of it. */
final class Allowance {
  private final int growth;
  private long work;
  private boolean exceeded;

  Allowance(long work, int growth) {
    this.work = work;
    this.growth = growth;
  }

  long work() {
    return work;
  }

  /** Notes whether a question has gone unanswered for lack of work. */
  void record(boolean tooLittle) {
    exceeded |= tooLittle;
  }

  /** Grows if a question has gone unanswered since the last call, and tells whether one has. */
  boolean raise() {
    boolean worthIt = exceeded;
    work = worthIt ? LongMath.saturatedMultiply(work, growth) : work;
    exceeded = false;
    return worthIt;
  }
}
