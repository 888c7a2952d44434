package termwright.completion.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.Names;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Conversion;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Orientation;
import termwright.orientation.Searcher;
import termwright.problem.Problem;
import termwright.rewriting.Identities;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;

/**
 * Chooses the direction of each equation in one run. It keeps an order that orients the current
 * rules, and asks the searcher for another when that order will not do. Retired rules no longer
 * bind it, which is safe because the result is checked afresh.
 *
 * <p>A lenient run also takes a rule that no such order orients, if it terminates with the others.
 */
final class Orienter {
  private final Searcher searcher;
  private final Sorts sorts;
  private final Sorts scope;
  private final ActiveSet active;
  private final Optional<TerminationOracle> oracle;
  private final Set<Rule> preferredRules = new HashSet<>();
  private final List<Rule> constraints = new ArrayList<>();
  private @Nullable ReductionOrder order;
  private final Allowance allowance = new Allowance(Tuning.SEARCHER_WORK, Tuning.SEARCHER_GROWTH);
  private long spent;
  private long searched;

  Orienter(Strategy strategy, Problem problem, ActiveSet active) {
    this.sorts = problem.sorts();
    this.scope = problem.scope();
    this.searcher = new Searcher(strategy.family(), problem.symbols(), strategy.search());
    this.active = active;
    this.oracle =
        strategy.lenient()
            ? Optional.of(new TerminationOracle(strategy.search()))
            : Optional.empty();
  }

  /**
   * Finds a first order, with as many preferred rules as it can; false if the required ones fail.
   */
  boolean start(Strategy strategy, Budget budget) {
    List<Rule> rules = strategy.lenient() ? strategy.rules() : strategy.preferred();
    if (strategy.lenient()) {
      rules.forEach(rule -> preferredRules.add(numbered(rule)));
    } else {
      constraints.addAll(strategy.required());
    }
    if (!rules.isEmpty() && constrain(rules, budget)) {
      return true;
    }
    while (!ask(constraints, budget)) {
      if (!tryHarder()) {
        return false;
      }
    }
    rules.forEach(rule -> constrain(List.of(rule), budget));
    return true;
  }

  private boolean constrain(List<Rule> rules, Budget budget) {
    return ask(ImmutableList.copyOf(Iterables.concat(constraints, rules)), budget)
        && constraints.addAll(rules);
  }

  /** An order that orients the current rules. */
  ReductionOrder order() {
    return requireNonNull(order);
  }

  /**
   * The equation in a direction that one order shares with the current rules, if there is one. The
   * direction must be sort-decreasing, and that in which terms shrink is preferred.
   *
   * @param work all the work of the run so far
   */
  Optional<Conversion> orient(Conversion equation, long work, Budget budget) {
    spent = work;
    boolean grows = equation.left().size() < equation.right().size();
    Conversion preferred = grows ? equation.reversed() : equation;
    List<Conversion> directions =
        Stream.of(preferred, preferred.reversed())
            .filter(one -> respectsSorts(one.asRule(), budget))
            .toList();
    if (directions.size() < 2) {
      return directions.stream()
          .filter(
              one ->
                  holds(one.asRule(), budget)
                      || admit(one.asRule(), budget)
                      || terminates(one.asRule(), budget))
          .findFirst();
    }
    Stream<Conversion> preferredByStrategy =
        directions.stream().filter(one -> preferredRules.contains(numbered(one.asRule())));
    return preferredByStrategy
        .filter(one -> holds(one.asRule(), budget) || terminates(one.asRule(), budget))
        .findFirst()
        .or(() -> byOrder(preferred, budget))
        .or(() -> directions.stream().filter(one -> terminates(one.asRule(), budget)).findFirst());
  }

  /** A rule for error terms would make a claim about them, for which no pairs are deduced. */
  private boolean respectsSorts(Rule rule, Budget budget) {
    return !sorts.restrict()
        || (sorts.isDecreasing(rule, budget)
            && (!scope.isError(rule.left()) || new Identities(sorts).isLaw(rule)));
  }

  private Optional<Conversion> byOrder(Conversion preferred, Budget budget) {
    Rule rule = preferred.asRule();
    if (holds(rule, budget)) {
      return Optional.of(preferred);
    }
    boolean opposite = holds(rule.reversed(), budget);
    boolean insist = searched < Tuning.PREFERENCE_WORK + spent / Tuning.PREFERENCE_SHARE;
    if ((!opposite || insist) && admit(rule, budget)) {
      return Optional.of(preferred);
    }
    return opposite || admit(rule.reversed(), budget)
        ? Optional.of(preferred.reversed())
        : Optional.empty();
  }

  private boolean terminates(Rule rule, Budget budget) {
    return oracle.isPresent()
        && rule.isWellFormed()
        && oracle.get().isDue(spent)
        && oracle.get().prove(with(rules(), rule), budget).isPresent();
  }

  /**
   * An order for the final rules. The current one may have lost a rule when its right side was
   * simplified, if the run is lenient or the order is not closed under contexts.
   */
  Optional<ReductionOrder> confirm(Budget budget) {
    List<Rule> rules = rules();
    if (rules.stream().allMatch(rule -> holds(rule, budget)) || ask(rules, budget)) {
      return Optional.of(order());
    }
    return oracle.flatMap(found -> found.prove(Names.readable(rules), budget));
  }

  /** Whether a question ran out of work. If so, the next ones get more. */
  boolean tryHarder() {
    boolean searcherLacked = allowance.raise();
    boolean oracleLacked = oracle.isPresent() && oracle.get().tryHarder();
    return searcherLacked || oracleLacked;
  }

  private boolean holds(Rule rule, Budget budget) {
    return order().greater(rule.left(), rule.right(), budget);
  }

  private boolean admit(Rule rule, Budget budget) {
    if (!rule.isWellFormed()) {
      return false;
    }
    List<Rule> rules = new ArrayList<>(constraints);
    rules().stream().filter(old -> oracle.isEmpty() || holds(old, budget)).forEach(rules::add);
    return ask(with(rules, rule), budget);
  }

  private List<Rule> rules() {
    return active.rules().stream().map(Fact::rule).toList();
  }

  private static List<Rule> with(List<Rule> rules, Rule rule) {
    return ImmutableList.<Rule>builder().addAll(rules).add(numbered(rule)).build();
  }

  private static Rule numbered(Rule rule) {
    return Renaming.numberingFrom(0).apply(rule);
  }

  private boolean ask(List<Rule> rules, Budget budget) {
    Budget slice = budget.slice(LongMath.saturatedAdd(allowance.work(), spent / Tuning.RUN_SHARE));
    Orientation answer = searcher.orient(rules, slice);
    budget.spend(rules.size());
    budget.check();
    searched += slice.spent();
    allowance.record(answer instanceof Orientation.Undecided undecided && undecided.limitReached());
    if (answer instanceof Orientation.Oriented oriented) {
      order = oriented.order();
      return true;
    }
    return false;
  }
}
