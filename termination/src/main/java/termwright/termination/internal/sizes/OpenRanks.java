package termwright.termination.internal.sizes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Linear;
import termwright.orientation.circuit.Model;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.internal.CaseGraph;
import termwright.termination.ranking.internal.Facts;

/**
 * A linear function for each case, which the solver chooses. By Farkas's lemma, facts imply that a
 * function is at least 0 if it is at least some sum of their multiples.
 */
final class OpenRanks {
  /** The key of the constant, beside the numbers of the variables. */
  private static final int CONSTANT = -1;

  private final CaseGraph graph;
  private final Circuit circuit;
  private final List<Map<Integer, Linear>> ranks = new ArrayList<>();

  OpenRanks(CaseGraph graph, Circuit circuit) {
    this.graph = graph;
    this.circuit = circuit;
    for (CaseGraph.Case one : graph.cases()) {
      Map<Integer, Linear> rank = new TreeMap<>();
      for (int v = CONSTANT; v < one.pair().left().variables().size(); v++) {
        rank.put(v, circuit.natural("gain").minus(circuit.natural("loss")));
      }
      ranks.add(rank);
    }
  }

  /** Functions that grow on no edge, and fall from at least 0 on some. */
  Optional<List<Affine>> solve() {
    List<Formula> gone = new ArrayList<>();
    for (CaseGraph.Edge edge : graph.edges()) {
      Map<Integer, Linear> fall = new TreeMap<>(ranks.get(edge.from()));
      ranks
          .get(edge.to())
          .forEach(
              (v, c) ->
                  fall.merge(v == CONSTANT ? v : v + edge.shift(), c.times(-1), Linear::plus));
      Map<Integer, Linear> slack = slack(fall, edge.facts());
      circuit.require(isNatural(slack));
      gone.add(
          circuit.and(
              circuit.greater(requireNonNull(slack.get(CONSTANT)), Linear.ZERO),
              isNatural(slack(ranks.get(edge.from()), edge.facts()))));
    }
    circuit.require(circuit.or(gone));
    if (!(circuit.solve(List.of()) instanceof Model model)) {
      return Optional.empty();
    }
    return Optional.of(
        ranks.stream()
            .map(
                rank -> {
                  SortedMap<Integer, BigInteger> values =
                      new TreeMap<>(Maps.transformValues(rank, model::value));
                  return new Affine(values.tailMap(0), requireNonNull(values.get(CONSTANT)));
                })
            .toList());
  }

  /** The function, less unknown multiples of the facts. */
  private Map<Integer, Linear> slack(Map<Integer, Linear> function, Facts facts) {
    Map<Integer, Linear> rest = new TreeMap<>(function);
    for (Affine fact : facts.all()) {
      circuit.spend();
      Linear factor = circuit.auxiliary("multiple");
      fact.coefficients()
          .forEach((v, c) -> rest.merge(v, factor.times(-c.longValueExact()), Linear::plus));
      rest.merge(CONSTANT, factor.times(-fact.constant().longValueExact()), Linear::plus);
    }
    return rest;
  }

  private Formula isNatural(Map<Integer, Linear> function) {
    return circuit.and(
        function.values().stream().map(c -> circuit.atLeast(c, Linear.ZERO)).toList());
  }
}
