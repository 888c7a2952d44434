package termwright.certificates;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;

/**
 * One use of an equation in a written term.
 *
 * @param position the arguments that lead to the place, each counted from 0
 * @param forwards whether the equation is used from left to right
 * @param result the whole term afterwards
 */
record Move(List<Integer> position, Rule equation, boolean forwards, Term result) {
  /** The place of the first hole in a context. */
  static List<Integer> holeIn(Term context) {
    Deque<Integer> path = new ArrayDeque<>();
    checkArgument(find(context, path), "%s has no hole", context);
    return List.copyOf(path);
  }

  private static boolean find(Term term, Deque<Integer> path) {
    if (term instanceof Application parent && !term.isGround()) {
      for (int i = 0; i < parent.count(); i++) {
        if (find(parent.argument(i), path)) {
          path.push(i);
          return true;
        }
      }
    }
    return term.equals(Step.HOLE);
  }
}
