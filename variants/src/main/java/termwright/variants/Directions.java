package termwright.variants;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * The direction in which to try an equation first. Terms should shrink. Sides of one size need a
 * guess, since the user means nothing by their order and a bad start costs many times the work.
 */
final class Directions {
  private Directions() {}

  /** The problem with each equation in its more promising direction. Rules stay as they are. */
  static Problem promising(Problem problem) {
    Comparator<Term> order = rightSideFirst(problem);
    return problem.withStatements(
        problem.statements().stream()
            .map(s -> s.isRule() || order.compare(s.right(), s.left()) <= 0 ? s : turned(s))
            .toList());
  }

  /** Each statement that has a more promising direction, as a rule in that direction. */
  static List<Rule> preferred(Problem problem) {
    Comparator<Term> order = rightSideFirst(problem);
    return problem.rules().stream()
        .flatMap(rule -> Stream.of(rule, rule.reversed()))
        .filter(rule -> order.compare(rule.right(), rule.left()) < 0)
        .toList();
  }

  /**
   * Of two sides of one size, the better right side has gathered more in sums, as {@code x ^ (y *
   * z)} has. Or else it has no commutative root: moving a symbol below one would have to pick an
   * argument. Or else more sides have its root, so that the other equations can go on from there.
   */
  private static Comparator<Term> rightSideFirst(Problem problem) {
    Multiset<Optional<Symbol>> roots = HashMultiset.create();
    problem.rules().forEach(rule -> roots.addAll(List.of(root(rule.left()), root(rule.right()))));
    return comparingLong(Term::size)
        .thenComparingLong(Directions::symbolsOtherThanSums)
        .thenComparing(term -> root(term).filter(f -> f.axioms() == Axioms.C).isPresent())
        .thenComparingInt(term -> -roots.count(root(term)));
  }

  private static Optional<Symbol> root(Term term) {
    return term instanceof Application root ? Optional.of(root.symbol()) : Optional.empty();
  }

  private static Statement turned(Statement equation) {
    return new Statement(
        equation.right(), equation.left(), false, equation.line(), equation.source());
  }

  private static long symbolsOtherThanSums(Term term) {
    return term instanceof Application root
        ? (root.symbol().isAc() ? 0 : 1)
            + root.arguments().stream().mapToLong(Directions::symbolsOtherThanSums).sum()
        : 0;
  }
}
