package termwright.termination.transformation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.internal.Caps;
import termwright.termination.proof.internal.Syntactic;

/**
 * Keeps the instances of a pair that can follow some pair.
 *
 * @param forward whether to keep instead those that some pair can follow
 */
public record Instantiation(Rule pair, boolean forward) implements Transformation {
  @Override
  public List<Rule> results(Obligation.Pairs goal, Budget budget) {
    Caps caps = new Caps(Goals.plainPairs(goal), budget);
    List<Rule> results = new ArrayList<>();
    Rule copy = caps.apart(pair);
    for (Rule other : goal.pairs()) {
      if (!forward && caps.isEdge(other, pair)) {
        caps.unifier(other.left(), caps.cap(other), copy.left())
            .ifPresent(found -> results.add(found.apply(copy)));
      }
      if (forward && caps.isEdge(pair, other)) {
        Syntactic.unifier(caps.source(pair, other.left()), copy.right(), budget)
            .ifPresent(found -> results.add(found.apply(copy)));
      }
    }
    return results;
  }

  @Override
  public String name() {
    return forward ? "forward-instantiation" : "instantiation";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of();
  }
}
