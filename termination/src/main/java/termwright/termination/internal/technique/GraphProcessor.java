package termwright.termination.internal.technique;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.Components;
import termwright.termination.proof.DependencyGraph;
import termwright.termination.proof.Obligation;

/** Splits pairs into the strongly connected components of their graph, by Kosaraju's algorithm. */
public final class GraphProcessor implements Processor {
  private final BiFunction<Obligation.Pairs, Budget, Multimap<Rule, Rule>> further;

  /** For the kernel's graph. */
  public GraphProcessor() {
    this((goal, budget) -> ImmutableListMultimap.of());
  }

  /** For the kernel's graph with further edges, so that the step holds in a coarser graph too. */
  public GraphProcessor(BiFunction<Obligation.Pairs, Budget, Multimap<Rule, Rule>> further) {
    this.further = further;
  }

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
    Multimap<Rule, Rule> edges = further.apply((Obligation.Pairs) goal, budget);
    List<Rule> pairs = goal.allPairs();
    ListMultimap<Rule, Rule> successors = ArrayListMultimap.create();
    ListMultimap<Rule, Rule> predecessors = ArrayListMultimap.create();
    for (Rule pair : pairs) {
      for (Rule next : Iterables.concat(graph.successors(pair), edges.get(pair))) {
        successors.put(pair, next);
        predecessors.put(next, pair);
      }
    }

    Set<Rule> placed = new HashSet<>();
    Traverser<Rule> backward =
        Traverser.forGraph(
            pair -> predecessors.get(pair).stream().filter(p -> !placed.contains(p)).toList());
    List<List<Rule>> parts = new ArrayList<>();
    Set<Rule> suspect = new HashSet<>();
    Iterable<Rule> finished = Traverser.<Rule>forGraph(successors::get).depthFirstPostOrder(pairs);
    for (Rule pair : Lists.reverse(ImmutableList.copyOf(finished))) {
      if (!placed.contains(pair)) {
        List<Rule> part = ImmutableList.copyOf(backward.breadthFirst(pair));
        placed.addAll(part);
        parts.add(part);
        if (!edges.isEmpty() && (part.size() > 1 || edges.containsEntry(pair, pair))) {
          suspect.add(pair);
        }
      }
    }
    return parts.size() > 1 || successors.isEmpty()
        ? Optional.of(new Components(parts, suspect))
        : Optional.empty();
  }
}
