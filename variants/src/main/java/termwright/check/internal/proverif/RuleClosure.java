package termwright.check.internal.proverif;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.completion.internal.overlap.Position;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.unification.Unifier;
import termwright.variants.theory.RootRule;

/**
 * ProVerif's "completing equations". It composes rules until one rule at each symbol takes a term
 * to every form that matters: each equal term in a linear block, the normal form in a convergent
 * one. ProVerif hangs if this does not end.
 *
 * <p>ProVerif drops a rule as soon as one pair of corresponding arguments of its sides is an
 * instance of another rule, whatever the other arguments do. So does this class, and it tells
 * afterwards whether such a rule was needed.
 */
public final class RuleClosure {
  /** A rule with numbered variables, compiled as the pattern of its instances. */
  private record Entry(Rule rule, Pattern pattern) {}

  private final boolean linear;
  private final Rewriter normalizing;
  private final Unifier unifier = new Unifier();
  private final Deque<Entry> composed = new ArrayDeque<>();
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private final List<Rule> dropped = new ArrayList<>();
  private final List<Rule> initial;

  private RuleClosure(List<Rule> initial, boolean linear) {
    this.initial = initial;
    this.linear = linear;
    this.normalizing = Rewriter.of(linear ? List.of() : initial);
  }

  /** The closure of linear equations, which starts from both their directions. */
  public static RuleClosure ofLinear(List<Rule> equations) {
    return new RuleClosure(
        equations.stream().flatMap(rule -> Stream.of(rule, rule.reversed())).toList(), true);
  }

  /** The closure of convergent rules. */
  public static RuleClosure ofConvergent(List<Rule> rules) {
    return new RuleClosure(rules, false);
  }

  /** Goes on to the end. If the budget runs out, {@link #rules} are those found so far. */
  public RuleClosure complete(Budget budget) {
    initial.forEach(rule -> add(rule, budget));
    while (!waiting.isEmpty()) {
      Entry next = waiting.remove();
      composed.push(next);
      for (Entry other : List.copyOf(composed)) {
        Rule apart = Renaming.numberingFrom(bound(other.rule)).apply(next.rule);
        composeInResult(other.rule, apart, budget);
        composeInResult(apart, other.rule, budget);
        if (linear) {
          composeInLeftSide(other.rule, apart, budget);
          composeInLeftSide(apart, other.rule, budget);
        }
      }
    }
    return this;
  }

  /** The rules, the oldest first. One may have a variable as its left side, or a new one. */
  public List<Rule> rules() {
    return Stream.concat(Lists.reverse(List.copyOf(composed)).stream(), waiting.stream())
        .map(Entry::rule)
        .toList();
  }

  /** A rule that was dropped, and whose result the others do not reach. */
  public Optional<Rule> lostRule(Budget budget) {
    Evaluation evaluation = new Evaluation(rules(), budget);
    return dropped.stream()
        .filter(rule -> !evaluation.forms(rule.left()).contains(rule.right()))
        .findFirst();
  }

  private static int bound(Rule rule) {
    return Math.max(rule.left().variableBound(), rule.right().variableBound());
  }

  /** The first rule, and then the second inside its result. */
  private void composeInResult(Rule first, Rule second, Budget budget) {
    narrow(
        first.right(),
        second,
        budget,
        (found, result) -> add(new Rule(found.apply(first.left()), result), budget));
  }

  /** The first rule inside the left side of the second, and then the second. */
  private void composeInLeftSide(Rule first, Rule second, Budget budget) {
    narrow(
        second.left(),
        first.reversed(),
        budget,
        (found, left) -> add(new Rule(left, found.apply(second.right())), budget));
  }

  /**
   * Gives the sink each most general instance of the term that the rule rewrites, and the result.
   */
  private void narrow(Term term, Rule rule, Budget budget, BiConsumer<Substitution, Term> sink) {
    if (!(rule.left() instanceof Application left && term instanceof Application host)) {
      return;
    }
    for (Position position : Position.in(host, budget)) {
      if (position.subterm().hasRoot(left.symbol())) {
        for (Substitution found : unifier.of(position.subterm(), left).all(budget)) {
          sink.accept(found, found.apply(position.replace(rule.right())));
        }
      }
    }
  }

  private void add(Rule found, Budget budget) {
    budget.spend(RootRule.boundedSize(List.of(found.left(), found.right())));
    Term left =
        found.left() instanceof Application root
            ? root.mapArguments(term -> normalizing.normalize(term, budget))
            : found.left();
    Rule rule =
        Renaming.numberingFrom(0)
            .apply(new Rule(left, normalizing.normalize(found.right(), budget)));
    if (rule.asEquation().isTrivial()
        || Stream.concat(composed.stream(), waiting.stream())
            .anyMatch(old -> displaces(old, rule, budget))) {
      return;
    }
    Entry entry = new Entry(rule, Pattern.compile(List.of(rule.left(), rule.right())));
    composed.removeIf(old -> displaces(entry, old.rule, budget));
    waiting.removeIf(old -> displaces(entry, old.rule, budget));
    waiting.add(entry);
  }

  private boolean displaces(Entry general, Rule rule, Budget budget) {
    if (isInstance(general, rule.left(), rule.right(), budget)) {
      return true;
    }
    boolean below = hasInstanceBelow(general, rule.left(), rule.right(), budget);
    if (below) {
      dropped.add(rule);
    }
    return below;
  }

  private static boolean hasInstanceBelow(Entry general, Term left, Term right, Budget budget) {
    return left instanceof Application s
        && right instanceof Application t
        && s.symbol().equals(t.symbol())
        && IntStream.range(0, s.count())
            .anyMatch(
                i ->
                    isInstance(general, s.argument(i), t.argument(i), budget)
                        || hasInstanceBelow(general, s.argument(i), t.argument(i), budget));
  }

  private static boolean isInstance(Entry general, Term left, Term right, Budget budget) {
    budget.spend();
    return general.pattern.matches(List.of(left, right), budget);
  }
}
