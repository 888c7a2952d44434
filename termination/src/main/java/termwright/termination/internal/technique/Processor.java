package termwright.termination.internal.technique;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;

/** One technique. It only proposes: what it finds is replayed by the checker. */
public interface Processor {
  /** What tells it from the other techniques of a strategy. */
  String name();

  /** The goals that it is given. */
  Stage stage();

  /**
   * A step that makes progress on the goal, or a loop; nothing if this technique has neither.
   *
   * @throws termwright.limits.LimitReached if it may yet find one with more work
   */
  Optional<? extends Evidence> process(Obligation goal, Budget budget);
}
