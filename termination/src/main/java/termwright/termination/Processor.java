package termwright.termination;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;

/** One technique. It only proposes: what it finds is replayed by the checker. */
interface Processor {
  /**
   * A step that makes progress on the goal, or a loop; nothing if this technique has neither.
   *
   * @throws termwright.limits.LimitReached if it may yet find one with more work
   */
  Optional<? extends Evidence> process(Obligation goal, Budget budget);
}
