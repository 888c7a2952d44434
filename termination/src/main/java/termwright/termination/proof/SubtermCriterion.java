package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;

/**
 * Removes the pairs that decrease under a projection. No pair may increase, nor any rule whose root
 * is projected, usable or not.
 */
public record SubtermCriterion(Projection projection, List<Rule> removed) implements ProofStep {
  /** Copies the pairs. */
  public SubtermCriterion {
    removed = List.copyOf(removed);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> pairs = InvalidProofException.expect(Obligation.Pairs.class, goal).allPairs();
    List<Rule> weak = new ArrayList<>(pairs);
    for (Rule rule : goal.rules()) {
      if (projection.positions().containsKey(Signatures.root(rule.left()))) {
        weak.add(rule);
      }
    }
    check(pairs.containsAll(removed), "only pairs can be removed");
    InvalidProofException.checkDecrease(projection, weak, removed, budget);
    return goal.without(removed);
  }
}
