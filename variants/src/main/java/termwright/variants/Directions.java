package termwright.variants;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Term;

/**
 * The direction in which to try an equation first. Completion lets terms shrink, and keeps sides of
 * one size as they are written, but the user means nothing by the order of an equation's sides.
 */
final class Directions {
  /**
   * Of two sides of one size, the better right side has gathered more in sums, as {@code x ^ (y *
   * z)} has, or else has no commutative root: moving a symbol below one would have to pick a side.
   */
  private static final Comparator<Term> RIGHT_SIDE_FIRST =
      comparingLong(Term::size)
          .thenComparingLong(Directions::symbolsOtherThanSums)
          .thenComparing(
              term -> term instanceof Application root && root.symbol().axioms() == Axioms.C);

  private Directions() {}

  /** The problem with each equation in its more promising direction. Rules stay as they are. */
  static Problem promising(Problem problem) {
    return problem.withStatements(
        problem.statements().stream().map(Directions::promising).toList());
  }

  private static Statement promising(Statement statement) {
    return statement.isRule() || RIGHT_SIDE_FIRST.compare(statement.right(), statement.left()) <= 0
        ? statement
        : new Statement(
            statement.right(), statement.left(), false, statement.line(), statement.source());
  }

  private static long symbolsOtherThanSums(Term term) {
    return term instanceof Application root
        ? (root.symbol().isAc() ? 0 : 1)
            + root.arguments().stream().mapToLong(Directions::symbolsOtherThanSums).sum()
        : 0;
  }
}
