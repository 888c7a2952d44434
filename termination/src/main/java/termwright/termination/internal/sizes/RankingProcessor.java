package termwright.termination.internal.sizes;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Solver;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Obligation;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Ranking;
import termwright.termination.ranking.Size;
import termwright.termination.ranking.internal.CaseGraph;

/**
 * Searches for sizes that give the guards of pairs their meaning, and then for ranking functions.
 */
public record RankingProcessor(Solver solver) implements Processor {
  @Override
  public String name() {
    return "ranking";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<Ranking> process(Obligation goal, Budget budget) {
    if (goal.allPairs().size() > Tuning.MAX_RANKED_PAIRS
        || goal.rules().size() > Tuning.MAX_SIZED_RULES) {
      return Optional.empty();
    }
    Set<Map<Symbol, Size>> tried = new HashSet<>();
    return Stream.of(false, true)
        .flatMap(elements -> new SizeSearch(goal, elements, budget).run().stream())
        .filter(tried::add)
        .flatMap(sizes -> rank((Obligation.Pairs) goal, sizes, budget).stream())
        .findFirst();
  }

  private Optional<Ranking> rank(Obligation.Pairs goal, Map<Symbol, Size> sizes, Budget budget) {
    CaseGraph graph = CaseGraph.of(goal, f -> sizes.getOrDefault(f, Size.any()), budget);

    if (graph.edges().stream()
        .flatMap(edge -> edge.facts().all().stream())
        .flatMap(
            fact ->
                Stream.concat(Stream.of(fact.constant()), fact.coefficients().values().stream()))
        .anyMatch(c -> c.bitLength() > Tuning.MAX_FACT_BITS)) {
      return Optional.empty();
    }
    List<List<Affine>> levels = new ArrayList<>();
    while (!graph.edges().isEmpty()) {
      Optional<List<Affine>> ranks =
          new OpenRanks(graph, new Circuit(solver, false, budget)).solve();
      if (ranks.isEmpty()) {
        return Optional.empty();
      }
      levels.add(ranks.get());
      graph = graph.after(ranks.get(), budget);
    }
    List<Ranking.Case> cases = new ArrayList<>();
    for (CaseGraph.Case one : graph.cases()) {
      cases.add(
          new Ranking.Case(
              one.pair(),
              one.facts().all(),
              Lists.transform(levels, level -> level.get(cases.size()))));
    }
    return Optional.of(new Ranking(sizes, cases));
  }
}
