package termwright.termination.proof;

import java.util.List;
import termwright.limits.Budget;

/** An inference, with all that a search has chosen for it, so that applying it needs no search. */
public sealed interface ProofStep extends Evidence
    permits Commutation, RuleRemoval, DependencyPairs, Components, SubtermCriterion, PairRemoval {
  /**
   * The obligations that together imply {@code goal}.
   *
   * @throws InvalidProofException if a side condition of the inference fails
   */
  List<Obligation> premises(Obligation goal, Budget budget);
}
