package termwright.completion;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * What sets a run apart from the others.
 *
 * @param demands rules that its order must orient, or the run does not start
 * @param wishes rules that its order should orient as well, the most wanted first
 * @param lemmas consequences that it takes over from an earlier run
 * @param lenient whether a termination proof may stand in for the order
 */
record Strategy(
    OrderFamily family,
    SearchOptions search,
    List<Rule> demands,
    List<Rule> wishes,
    List<Lemma> lemmas,
    boolean lenient) {

  /** Families with cheap encodings that complete most come first; any others follow. */
  private static final List<String> PREFERRED =
      List.of("kbo", "lpo", "ackbo", "acrpo", "ackbo-sc", "poly");

  /**
   * The runs that a search starts with, the most promising first. Each family has one that keeps
   * the direction of the input, and one that lets terms shrink.
   *
   * @throws InputException if no family takes the problem
   */
  static List<Strategy> initial(Problem problem, CompletionOptions options) {
    SearchOptions search = options.search();
    OrderHints hints = problem.hints().and(search.hints());
    List<Strategy> strategies = new ArrayList<>(initial(problem, options, search.withHints(hints)));
    if (!options.bindingHints() && !hints.isEmpty()) {
      strategies.addAll(1, initial(problem, options, search.withHints(OrderHints.NONE)));
    }
    return strategies;
  }

  private static List<Strategy> initial(
      Problem problem, CompletionOptions options, SearchOptions search) {
    List<Rule> written = problem.rules().stream().filter(Rule::isWellFormed).toList();
    List<Rule> given =
        problem.statements().stream()
            .filter(Statement::isRule)
            .map(Statement::asRule)
            .filter(Rule::isWellFormed)
            .toList();
    List<Rule> second = given.equals(written) ? List.of() : written;
    List<Strategy> strategies = new ArrayList<>();
    for (List<OrderFamily> pair : Lists.partition(families(problem, options, search), 2)) {
      for (List<Rule> wishes : ImmutableList.of(given, second)) {
        for (OrderFamily family : pair) {
          boolean uniform = strategies.isEmpty() || search.uniformWeights();
          strategies.add(
              new Strategy(
                  family, search.withUniformWeights(uniform), List.of(), wishes, List.of(), false));
        }
      }
    }
    boolean anyOrder = options.families().isEmpty() && search.hints().isEmpty() && !search.total();
    if (anyOrder) {
      // The runs of the first two families get lenient twins, behind them.
      int first = Math.min(4, strategies.size());
      strategies.addAll(
          first, strategies.stream().limit(first).map(Strategy::madeLenient).toList());
    }
    return strategies;
  }

  private static List<OrderFamily> families(
      Problem problem, CompletionOptions options, SearchOptions search) {
    List<OrderFamily> offered =
        options.families().isEmpty() ? OrderFamilies.load().list() : options.families();
    Optional<Symbol> special =
        problem.symbols().stream().filter(f -> f.axioms() != Axioms.NONE).findFirst();
    List<OrderFamily> fitting =
        offered.stream()
            .filter(family -> special.isEmpty() || family.traits().contains(Trait.MODULO_AC))
            .toList();
    if (fitting.isEmpty()) {
      Symbol symbol = special.orElseThrow();
      throw new InputException(
          "%s is for symbols without axioms, but %s is %s"
              .formatted(offered.get(0).name(), symbol, symbol.axioms()));
    }
    // A precedence without weights describes a path order.
    boolean pathsFirst =
        !search.hints().precedence().isEmpty() && search.hints().weights().isEmpty();
    List<OrderFamily> sorted =
        fitting.stream()
            .filter(family -> !search.groundTotal() || family.traits().contains(Trait.GROUND_TOTAL))
            .sorted(
                Comparator.comparing(
                        (OrderFamily family) ->
                            pathsFirst && !family.traits().contains(Trait.TOTAL_PRECEDENCE))
                    .thenComparing(Strategy::rank))
            .toList();
    if (sorted.isEmpty()) {
      throw new InputException(fitting.get(0).name() + " is not total on ground terms");
    }
    return sorted;
  }

  private static int rank(OrderFamily family) {
    int rank = PREFERRED.indexOf(family.name());
    return rank < 0 ? PREFERRED.size() : rank;
  }

  /** A strategy that insists on one rule, and otherwise keeps to this one as far as it can. */
  Strategy demanding(Rule rule, List<Lemma> inherited) {
    return new Strategy(family, search, List.of(rule), preferences(), inherited, lenient);
  }

  /** The demands, and then the wishes that do not go against them. */
  List<Rule> preferences() {
    return Stream.concat(demands.stream(), wishes.stream().filter(wish -> !isAgainstDemands(wish)))
        .toList();
  }

  private boolean isAgainstDemands(Rule wish) {
    Rule reversed = Renaming.numberingFrom(0).apply(wish.reversed());
    return demands.stream()
        .anyMatch(rule -> Renaming.numberingFrom(0).apply(rule).equals(reversed));
  }

  private Strategy madeLenient() {
    return new Strategy(family, search, demands, wishes, lemmas, true);
  }
}
