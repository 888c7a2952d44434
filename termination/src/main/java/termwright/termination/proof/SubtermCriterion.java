package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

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

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    Map<Symbol, List<Integer>> positions =
        Maps.transformValues(
            projection.positions().asMap(), all -> all.stream().map(i -> i + 1).toList());
    String projecting = Joiner.on(", ").withKeyValueSeparator(" to ").join(positions);
    return new Description(
        "subterm-criterion",
        ImmutableMap.of("projection", positions, "removed", removed),
        List.of(
            new Sentence(
                "The subterm criterion, projecting " + projecting + ", removes:", removed)),
        /* splits= */ false);
  }
}
