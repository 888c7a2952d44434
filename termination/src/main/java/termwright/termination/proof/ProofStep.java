package termwright.termination.proof;

import java.util.List;
import termwright.limits.Budget;
import termwright.termination.description.Description;

/**
 * An inference, with all that a search has chosen for it, so that applying it needs no search. A
 * step that is not the kernel's checks itself, and {@link Checker#trusted} names it.
 */
public non-sealed interface ProofStep extends Evidence {
  /**
   * The obligations that together imply {@code goal}.
   *
   * @throws InvalidProofException if a side condition of the inference fails
   */
  List<Obligation> premises(Obligation goal, Budget budget);

  /** What a reader is told of this step, where it leads from the goal to these premises. */
  Description describe(Obligation goal, List<Obligation> premises);
}
