package termwright.termination;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;

/**
 * One technique of a search for a termination proof. It only proposes: the kernel checks what it
 * finds. Plug-ins are found through {@link java.util.ServiceLoader}. A processor must be safe for
 * several threads, and spend its budget as it works.
 */
public interface Processor {
  /** The name for {@code --strategy}, of letters, digits and hyphens. */
  String name();

  /** The goals that it is given. */
  Stage stage();

  /**
   * A step that makes progress on the goal, or what shows that the problem's rules run for ever;
   * nothing if this technique has neither.
   *
   * @throws termwright.limits.LimitReached if it may yet find one with more work
   */
  Optional<? extends Evidence> process(Obligation goal, Budget budget);

  /**
   * Whether a step may leave a harder goal, or be taken again without end. The search then goes on
   * with the old goal too, and takes only a few such steps in a row.
   */
  default boolean isSpeculative() {
    return false;
  }
}
