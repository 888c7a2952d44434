package termwright.completion.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Term;

/** The place of a subterm that is not a variable: an entry of its parent, or the root. */
public final class Position {
  private final Application subterm;
  private final @Nullable Position parent;
  private final int entry;

  private Position(Application subterm, @Nullable Position parent, int entry) {
    this.subterm = subterm;
    this.parent = parent;
    this.entry = entry;
  }

  /** The positions of a flattened term, the root first. Equal arguments of a sum share one. */
  public static List<Position> in(Application term, Budget budget) {
    List<Position> positions = new ArrayList<>(List.of(new Position(term, null, 0)));
    for (int next = 0; next < positions.size(); next++) {
      budget.spend();
      Position parent = positions.get(next);
      for (int i = 0; i < parent.subterm.count(); i++) {
        if (parent.subterm.argument(i) instanceof Application argument) {
          positions.add(new Position(argument, parent, i));
        }
      }
    }
    return positions;
  }

  public Application subterm() {
    return subterm;
  }

  boolean isRoot() {
    return parent == null;
  }

  /** The whole term, with another subterm here. */
  public Term replace(Term replacement) {
    Term term = replacement;
    for (Position at = this; at.parent != null; at = at.parent) {
      term = at.parent.subterm.withArgument(at.entry, term);
    }
    return term;
  }
}
