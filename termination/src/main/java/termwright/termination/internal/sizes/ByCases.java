package termwright.termination.internal.sizes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Size;
import termwright.termination.ranking.internal.Evaluation;
import termwright.termination.ranking.internal.Facts;

/**
 * Reads a size off the rules of a symbol that does not call itself, such as a conditional. It is a
 * guess, like any other.
 */
final class ByCases {
  private record Case(Facts facts, Size size) {}

  private ByCases() {}

  static Size of(List<Rule> rules, Function<Symbol, Size> sizes, Budget budget) {
    List<Case> cases = new ArrayList<>();
    for (Rule rule : rules) {
      List<Term> terms = new ArrayList<>(((Application) rule.left()).arguments());
      terms.add(rule.right());
      boolean exact = rule.right().symbols().stream().allMatch(f -> sizes.apply(f).isExact());
      for (Evaluation.Outcome outcome :
          new Evaluation(rule, f -> greatest(sizes.apply(f)), budget).of(terms, Facts.NONE)) {
        cases.add(inArguments(outcome, exact));
      }
    }
    return tree(cases, Facts.NONE, budget);
  }

  private static Size greatest(Size size) {
    if (size instanceof Size.Split split) {
      return new Size.Split(split.fact(), greatest(split.then()), greatest(split.otherwise()));
    }
    return ((Size.Range) size).greatest().map(Size::of).orElse(size);
  }

  /**
   * Solves the patterns for the rule's variables, where a pattern's size is a variable plus a
   * constant.
   */
  private static Case inArguments(Evaluation.Outcome outcome, boolean exact) {
    List<Affine> patterns = outcome.sizes().subList(0, outcome.sizes().size() - 1);
    Map<Integer, Affine> solved = new HashMap<>();
    Facts facts = Facts.NONE;
    for (int i = 0; i < patterns.size(); i++) {
      Affine pattern = patterns.get(i);
      Affine rest = Affine.variable(i).plus(-pattern.constant().longValue());
      facts =
          pattern.coefficients().isEmpty() ? facts.andEqual(rest, Affine.of(0)) : facts.and(rest);
      if (List.copyOf(pattern.coefficients().values()).equals(List.of(BigInteger.ONE))) {
        solved.putIfAbsent(pattern.coefficients().firstKey(), rest);
      }
    }
    Function<Affine, Optional<Affine>> translate =
        form ->
            Optional.of(form)
                .filter(one -> solved.keySet().containsAll(one.coefficients().keySet()))
                .map(one -> one.at(v -> requireNonNull(solved.get(v))));
    facts =
        facts.and(
            outcome.facts().all().stream()
                .map(translate)
                .flatMap(Optional::stream)
                .toArray(Affine[]::new));
    return new Case(
        facts,
        translate
            .apply(Iterables.getLast(outcome.sizes()))
            .map(value -> exact ? Size.of(value) : Guesses.atMost(value))
            .orElse(Size.any()));
  }

  /** Where no rule applies the term is stuck, and any size will do. */
  private static Size tree(List<Case> cases, Facts path, Budget budget) {
    for (Case one : cases) {
      if (path.and(one.facts.all().toArray(Affine[]::new)).mayHold(budget)) {
        return one.facts.all().stream()
            .filter(fact -> !path.implies(fact, budget))
            .findFirst()
            .<Size>map(
                fact ->
                    new Size.Split(
                        fact,
                        tree(cases, path.and(fact), budget),
                        tree(cases, path.and(fact.negated()), budget)))
            .orElse(one.size);
      }
    }
    return Size.of(Affine.of(0));
  }
}
