package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.InvalidProofException.checkDecrease;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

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
    checkDecrease(order, new UsableRules(goal, budget).under(order::regards), List.of(), budget);
    return goal.without(removed);
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    List<Rule> usable = usableRules(goal);
    List<Sentence> sentences = new ArrayList<>();
    sentences.add(new Sentence("Reduction pair by " + order.name() + ":", order.lines()));
    if (!usable.isEmpty()) {
      sentences.add(new Sentence("The usable rules do not increase:", usable));
    }
    sentences.add(new Sentence("No pair increases, and these decrease:", removed));
    return new Description(
        "reduction-pair",
        ImmutableMap.of("by", order.fields(), "usable", usable, "removed", removed),
        sentences,
        /* splits= */ false);
  }
}
