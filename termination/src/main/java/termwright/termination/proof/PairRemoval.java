package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.InvalidProofException.checkDecrease;

import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;

/** Removes the pairs that decrease strictly, where no pair and no usable rule increases. */
public record PairRemoval(ReductionPair order, List<Rule> removed) implements ProofStep {
  /** Copies the pairs. */
  public PairRemoval {
    removed = List.copyOf(removed);
  }

  /** The rules that the order has to orient weakly. */
  public List<Rule> usableRules(Obligation goal) {
    return UsableRules.of(goal, order::regards);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> pairs = InvalidProofException.expect(Obligation.Pairs.class, goal).allPairs();
    check(pairs.containsAll(removed), "only pairs can be removed");
    check(order.admitsChoice(budget), "the order does not allow usable rules");
    checkDecrease(order, pairs, removed, budget);
    checkDecrease(order, usableRules(goal), List.of(), budget);
    return goal.without(removed);
  }
}
