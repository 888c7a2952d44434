package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.InvalidProofException.checkDecrease;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

/**
 * Removes the rules and pairs that decrease strictly in a monotone order, where none increases,
 * usable or not. They occur only finitely often in a derivation or a chain.
 */
public record RuleRemoval(ReductionPair order, List<Rule> removed) implements ProofStep {
  /** Copies the rules. */
  public RuleRemoval {
    removed = List.copyOf(removed);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    check(order.isMonotone(), "the order is not monotone");
    checkDecrease(order, goal.rules(), removed, budget);
    checkDecrease(order, goal.allPairs(), List.of(), budget);
    return goal.without(removed);
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    return new Description(
        "rule-removal",
        ImmutableMap.of("by", order.fields(), "removed", removed),
        List.of(
            new Sentence("Rule removal by " + order.name() + ":", order.lines()),
            new Sentence("Nothing increases, and these decrease:", removed)),
        /* splits= */ false);
  }
}
