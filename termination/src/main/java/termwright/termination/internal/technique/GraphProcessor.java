package termwright.termination.internal.technique;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.proof.Components;
import termwright.termination.proof.DependencyGraph;
import termwright.termination.proof.Obligation;

/** Splits pairs into the strongly connected components of their graph, by Kosaraju's algorithm. */
public final class GraphProcessor implements Processor {
  @Override
  public String name() {
    return "graph";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<Components> process(Obligation goal, Budget budget) {
    DependencyGraph graph = new DependencyGraph((Obligation.Pairs) goal, budget);
    List<Rule> pairs = goal.allPairs();
    ListMultimap<Rule, Rule> successors = ArrayListMultimap.create();
    ListMultimap<Rule, Rule> predecessors = ArrayListMultimap.create();
    for (Rule pair : pairs) {
      for (Rule next : graph.successors(pair)) {
        successors.put(pair, next);
        predecessors.put(next, pair);
      }
    }

    Set<Rule> placed = new HashSet<>();
    Traverser<Rule> backward =
        Traverser.forGraph(
            pair -> predecessors.get(pair).stream().filter(p -> !placed.contains(p)).toList());
    List<List<Rule>> parts = new ArrayList<>();
    Iterable<Rule> finished = Traverser.<Rule>forGraph(successors::get).depthFirstPostOrder(pairs);
    for (Rule pair : Lists.reverse(ImmutableList.copyOf(finished))) {
      if (!placed.contains(pair)) {
        List<Rule> part = ImmutableList.copyOf(backward.breadthFirst(pair));
        placed.addAll(part);
        parts.add(part);
      }
    }
    return parts.size() > 1 || successors.isEmpty()
        ? Optional.of(new Components(parts))
        : Optional.empty();
  }
}
