package termwright.completion;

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
import termwright.completion.internal.lemma.Conversion;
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
 *
 * <p>A lenient run also takes a rule that no such order orients, if it terminates with the others.
 */
final class Orienter {
  /** One question to the searcher may take this much work at first, and half that of the run. */
  private static final long QUESTION_WORK = 100_000;

  /** The searcher's work for mere preferences: this much, and a share of all work. */
  private static final long PREFERENCE_WORK = 200_000;

  private static final int PREFERENCE_SHARE = 4;

  private final Searcher searcher;
  private final Facts facts;
  private final Optional<Prover> prover;
  private final Set<Rule> wanted = new HashSet<>();
  private final List<Rule> granted = new ArrayList<>();
  private @Nullable ReductionOrder order;
  private long allowance = QUESTION_WORK;
  private long spent;
  private long searched;
  private boolean gaveUp;

  Orienter(Strategy strategy, List<Symbol> symbols, Facts facts) {
    this.searcher = new Searcher(strategy.family(), symbols, strategy.search());
    this.facts = facts;
    this.prover =
        strategy.lenient() ? Optional.of(new Prover(strategy.search())) : Optional.empty();
  }

  /** Finds a first order, with as many wishes as it can grant; false if the demands fail. */
  boolean start(Strategy strategy, Budget budget) {
    List<Rule> wishes = strategy.lenient() ? strategy.preferences() : strategy.wishes();
    if (strategy.lenient()) {
      wishes.forEach(wish -> wanted.add(numbered(wish)));
    } else {
      granted.addAll(strategy.demands());
    }
    if (!wishes.isEmpty() && grant(wishes, budget)) {
      return true;
    }
    while (!ask(granted, budget)) {
      if (!tryHarder()) {
        return false;
      }
    }
    wishes.forEach(wish -> grant(List.of(wish), budget));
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
   * @param work all the work of the run so far
   */
  Optional<Conversion> orient(Conversion equation, long work, Budget budget) {
    spent = work;
    boolean grows = equation.left().size() < equation.right().size();
    Conversion preferred = grows ? equation.reversed() : equation;
    List<Conversion> directions = List.of(preferred, preferred.reversed());
    Stream<Conversion> wished =
        directions.stream().filter(one -> wanted.contains(numbered(one.asRule())));
    return wished
        .filter(one -> holds(one.asRule(), budget) || terminates(one.asRule(), budget))
        .findFirst()
        .or(() -> byOrder(preferred, budget))
        .or(() -> directions.stream().filter(one -> terminates(one.asRule(), budget)).findFirst());
  }

  private Optional<Conversion> byOrder(Conversion preferred, Budget budget) {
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

  private boolean terminates(Rule rule, Budget budget) {
    return prover.isPresent()
        && rule.isWellFormed()
        && prover.get().isDue(spent)
        && prover.get().prove(with(rules(), rule), budget).isPresent();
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
    return prover.flatMap(found -> found.prove(Names.readable(rules), budget));
  }

  /** Whether a question ran out of work. If so, the next ones get more. */
  boolean tryHarder() {
    boolean worthIt = gaveUp;
    allowance = worthIt ? LongMath.saturatedMultiply(allowance, 4) : allowance;
    gaveUp = false;
    boolean proverGaveUp = prover.isPresent() && prover.get().tryHarder();
    return worthIt || proverGaveUp;
  }

  private boolean holds(Rule rule, Budget budget) {
    return order().greater(rule.left(), rule.right(), budget);
  }

  private boolean admit(Rule rule, Budget budget) {
    if (!rule.isWellFormed()) {
      return false;
    }
    List<Rule> rules = new ArrayList<>(granted);
    rules().stream().filter(old -> prover.isEmpty() || holds(old, budget)).forEach(rules::add);
    return ask(with(rules, rule), budget);
  }

  private List<Rule> rules() {
    return facts.rules().stream().map(Fact::rule).toList();
  }

  private static List<Rule> with(List<Rule> rules, Rule rule) {
    return ImmutableList.<Rule>builder().addAll(rules).add(numbered(rule)).build();
  }

  private static Rule numbered(Rule rule) {
    return Renaming.numberingFrom(0).apply(rule);
  }

  private boolean ask(List<Rule> rules, Budget budget) {
    Budget slice = budget.slice(LongMath.saturatedAdd(allowance, spent / 2));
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
