package termwright.completion.internal.portfolio;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import termwright.completion.CompletionOptions;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.run.Strategy;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;

/** The strategies that a search starts with, the most promising first. */
public final class InitialStrategies {
  /** Families with cheap encodings that complete most come first; any others follow. */
  private static final List<String> PREFERRED =
      List.of("kbo", "lpo", "ackbo", "acrpo", "ackbo-sc", "poly");

  private final Problem problem;
  private final SearchOptions search;
  private final List<OrderFamily> families;
  private final boolean anyOrder;
  private final List<Rule> written;
  private final List<Rule> given;

  private InitialStrategies(Problem problem, CompletionOptions options, OrderHints hints) {
    this.problem = problem;
    this.search = options.search().withHints(hints);
    this.families = families(problem, options, search);
    this.anyOrder = options.families().isEmpty() && hints.isEmpty() && !search.total();
    this.written = problem.rules().stream().filter(Rule::isWellFormed).toList();
    this.given =
        problem.statements().stream()
            .filter(Statement::isRule)
            .map(Statement::asRule)
            .filter(Rule::isWellFormed)
            .toList();
  }

  /**
   * The strategies for a problem.
   *
   * @throws InputException if no family takes it
   */
  public static List<Strategy> of(Problem problem, CompletionOptions options) {
    OrderHints hints = problem.hints().and(options.search().hints());
    List<Strategy> strategies = new InitialStrategies(problem, options, hints).all();
    if (!options.bindingHints() && !hints.isEmpty()) {
      strategies.addAll(1, new InitialStrategies(problem, options, OrderHints.NONE).all());
    }
    return strategies;
  }

  private List<Strategy> all() {
    List<OrderFamily> leading = families.stream().limit(Tuning.LEADING_FAMILIES).toList();
    List<OrderFamily> paths = leading.stream().filter(InitialStrategies::isPathOrder).toList();
    List<Strategy> strategies = bothDirections(leading);
    // Equal weights keep large terms from being the small side of a rule.
    strategies.set(0, strategies.get(0).withUniformWeights());
    List<Rule> byArity = Precedences.byArity(problem.symbols());
    for (OrderFamily path : paths) {
      strategies.add(strategy(path, byArity));
      strategies.add(strategy(path, ImmutableList.copyOf(Iterables.concat(written, byArity))));
    }
    if (anyOrder) {
      strategies.addAll(strategies.stream().map(Strategy::madeLenient).toList());
    }
    strategies.addAll(bothDirections(families.subList(leading.size(), families.size())));
    for (int seed = 1; seed <= Tuning.RANDOM_PRECEDENCES; seed++) {
      for (OrderFamily path : paths) {
        strategies.add(strategy(path, Precedences.shuffled(problem.symbols(), seed)));
      }
    }
    return strategies;
  }

  /** For each family, one that keeps the direction of the input, and one that lets terms shrink. */
  private List<Strategy> bothDirections(List<OrderFamily> some) {
    List<Strategy> strategies = new ArrayList<>();
    for (List<Rule> preferred :
        ImmutableList.of(given, given.equals(written) ? List.<Rule>of() : written)) {
      some.forEach(family -> strategies.add(strategy(family, preferred)));
    }
    return strategies;
  }

  private Strategy strategy(OrderFamily family, List<Rule> preferred) {
    return new Strategy(family, search, List.of(), preferred, List.of(), false);
  }

  private static boolean isPathOrder(OrderFamily family) {
    return family.traits().contains(Trait.TOTAL_PRECEDENCE);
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
                Comparator.comparing((OrderFamily family) -> pathsFirst && !isPathOrder(family))
                    .thenComparing(InitialStrategies::rank))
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
}
