package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

/**
 * Splits the pairs into parts such that no edge of the {@link DependencyGraph} leads back to an
 * earlier part. A chain then ends up in one part, which has an edge inside it and a pair of P.
 *
 * @param parts every pair of P and Q, in such an order
 * @param suspect pairs whose parts stay to be proved even if they have no such edge, as a coarser
 *     graph demands
 */
public record Components(List<List<Rule>> parts, Set<Rule> suspect) implements ProofStep {
  /** Copies the parts. */
  public Components {
    parts = parts.stream().map(List::copyOf).toList();
    suspect = Set.copyOf(suspect);
  }

  /** The split that leaves only the parts with a cycle. */
  public Components(List<List<Rule>> parts) {
    this(parts, Set.of());
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    Obligation.Pairs pairs = InvalidProofException.expect(Obligation.Pairs.class, goal);
    DependencyGraph graph = new DependencyGraph(pairs, budget);
    Set<Rule> remaining = new HashSet<>(pairs.allPairs());
    List<Obligation> premises = new ArrayList<>();
    for (List<Rule> part : parts) {
      Set<Rule> members = Set.copyOf(part);
      check(remaining.containsAll(members), "a part repeats or invents a pair");
      boolean cyclic = part.stream().anyMatch(suspect::contains);
      for (Rule pair : part) {
        for (Rule next : graph.successors(pair)) {
          check(remaining.contains(next), "%s leads back to %s", pair, next);
          cyclic |= members.contains(next);
        }
      }
      remaining.removeAll(members);
      if (cyclic) {
        premises.addAll(pairs.restrictedTo(members));
      }
    }
    check(remaining.isEmpty(), "a pair is in no part");
    return premises;
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    String text =
        switch (premises.size()) {
          case 0 -> "No cycle of the dependency graph is left.";
          case 1 -> "The dependency graph leaves one component:";
          default -> "The dependency graph leaves " + premises.size() + " components.";
        };
    return new Description(
        "graph", Map.of("components", parts), List.of(new Sentence(text)), /* splits= */ true);
  }
}
