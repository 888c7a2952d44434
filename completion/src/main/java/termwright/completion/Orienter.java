package termwright.completion;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Orientation;
import termwright.orientation.Searcher;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * Chooses the direction of each equation in one run. It keeps an order that orients the current
 * rules, and asks the searcher for another when that order will not do. Retired rules no longer
 * bind it, which is safe because the result is checked afresh.
 */
final class Orienter {
  /** The work that one question to the searcher may take at first. */
  private static final long QUESTION_WORK = 1_000_000;

  /** The searcher's work for mere preferences: this much, and a share of all work. */
  private static final long PREFERENCE_WORK = 200_000;

  private static final int PREFERENCE_SHARE = 4;

  private final Searcher searcher;
  private final Facts facts;
  private final List<Rule> granted = new ArrayList<>();
  private @Nullable ReductionOrder order;
  private long allowance = QUESTION_WORK;
  private long searched;
  private boolean gaveUp;

  Orienter(Strategy strategy, List<Symbol> symbols, Facts facts) {
    this.searcher = new Searcher(strategy.family(), symbols, strategy.search());
    this.facts = facts;
  }

  /** Finds a first order, with as many wishes as it can grant; false if the demands fail. */
  boolean start(Strategy strategy, Budget budget) {
    granted.addAll(strategy.demands());
    if (!strategy.wishes().isEmpty() && grant(strategy.wishes(), budget)) {
      return true;
    }
    while (!ask(granted, budget)) {
      if (!tryHarder()) {
        return false;
      }
    }
    strategy.wishes().forEach(wish -> grant(List.of(wish), budget));
    return true;
  }

  private boolean grant(List<Rule> wishes, Budget budget) {
    return ask(ImmutableList.copyOf(Iterables.concat(granted, wishes)), budget)
        && granted.addAll(wishes);
  }

  /** An order that orients the current rules. */
  ReductionOrder order() {
    return requireNonNull(order);
  }

  /**
   * The equation in a direction that one order shares with the current rules, if there is one. The
   * direction in which terms shrink is preferred.
   *
   * @param spent all the work of the run so far
   */
  Optional<Conversion> orient(Conversion equation, long spent, Budget budget) {
    boolean grows = equation.left().size() < equation.right().size();
    Conversion preferred = grows ? equation.reversed() : equation;
    Rule rule = preferred.asRule();
    if (holds(rule, budget)) {
      return Optional.of(preferred);
    }
    boolean opposite = holds(rule.reversed(), budget);
    boolean insist = searched < PREFERENCE_WORK + spent / PREFERENCE_SHARE;
    if ((!opposite || insist) && admit(rule, budget)) {
      return Optional.of(preferred);
    }
    return opposite || admit(rule.reversed(), budget)
        ? Optional.of(preferred.reversed())
        : Optional.empty();
  }

  /**
   * Makes sure of the order for the final rules. One that is not closed under contexts may have
   * lost a rule when its right side was simplified.
   */
  boolean confirm(Budget budget) {
    List<Rule> rules = facts.rules().stream().map(Fact::rule).toList();
    return rules.stream().allMatch(rule -> holds(rule, budget)) || ask(rules, budget);
  }

  /** Whether a question ran out of work. If so, the next ones get more. */
  boolean tryHarder() {
    boolean worthIt = gaveUp;
    allowance = worthIt ? LongMath.saturatedMultiply(allowance, 4) : allowance;
    gaveUp = false;
    return worthIt;
  }

  private boolean holds(Rule rule, Budget budget) {
    return order().greater(rule.left(), rule.right(), budget);
  }

  private boolean admit(Rule rule, Budget budget) {
    if (!rule.isWellFormed()) {
      return false;
    }
    List<Rule> rules = new ArrayList<>(granted);
    facts.rules().forEach(fact -> rules.add(fact.rule()));
    rules.add(Renaming.numberingFrom(0).apply(rule));
    return ask(rules, budget);
  }

  private boolean ask(List<Rule> rules, Budget budget) {
    Budget slice = budget.slice(allowance);
    Orientation answer = searcher.orient(rules, slice);
    budget.spend(rules.size());
    budget.check();
    searched += slice.spent();
    gaveUp |= answer instanceof Orientation.Undecided undecided && undecided.limitReached();
    if (answer instanceof Orientation.Oriented oriented) {
      order = oriented.order();
      return true;
    }
    return false;
  }
}
