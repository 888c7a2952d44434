package termwright.format.internal.doubts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A place where a constant or a variable stands in a statement.
 *
 * @param number the statement's index in its problem
 * @param inPattern whether it is in the side that gets matched: the left, unless that is a mere
 *     name in an equation
 * @param parent the term just above, unless it is a whole side
 * @param entry its index among the entries of the parent
 */
record Occurrence(
    Statement statement,
    int number,
    boolean inPattern,
    Term term,
    @Nullable Application parent,
    int entry,
    int depth) {

  /** The occurrences of each constant and variable, statement by statement. */
  static Map<Term, List<Occurrence>> byLeaf(List<Statement> statements) {
    Map<Term, List<Occurrence>> found = new LinkedHashMap<>();
    Deque<Occurrence> pending = new ArrayDeque<>();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      boolean turned = isTurned(statement);
      pending.push(new Occurrence(statement, i, turned, statement.right(), null, 0, 0));
      pending.push(new Occurrence(statement, i, !turned, statement.left(), null, 0, 0));
      while (!pending.isEmpty()) {
        Occurrence next = pending.pop();
        if (next.term instanceof Application above && above.count() > 0) {
          for (int j = above.count() - 1; j >= 0; j--) {
            pending.push(
                new Occurrence(
                    statement, i, next.inPattern, above.argument(j), above, j, next.depth + 1));
          }
        } else {
          found.computeIfAbsent(next.term, leaf -> new ArrayList<>(2)).add(next);
        }
      }
    }
    return found;
  }

  /** The side of a statement that gets matched. */
  static Term pattern(Statement statement) {
    return isTurned(statement) ? statement.right() : statement.left();
  }

  private static boolean isTurned(Statement statement) {
    return !statement.isRule() && statement.left().size() == 1 && statement.right().size() > 1;
  }

  /** The name of a variable, or of the root of another term. */
  static String name(Term term) {
    return term instanceof Application application
        ? application.symbol().name()
        : ((Variable) term).name();
  }

  /** The name of the symbol just above, or the empty one. */
  String above() {
    return parent == null ? "" : parent.symbol().name();
  }

  /** How often it stands here, which is more than once only in a sum. */
  int times() {
    return parent == null ? 1 : parent.multiplicity(entry);
  }

  Term side() {
    return inPattern == isTurned(statement) ? statement.right() : statement.left();
  }

  Term otherSide() {
    return inPattern == isTurned(statement) ? statement.left() : statement.right();
  }
}
