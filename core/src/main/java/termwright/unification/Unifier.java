package termwright.unification;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Equation;
import termwright.term.Term;

/**
 * Poses unification problems, and remembers the Diophantine systems that they lead to, since a run
 * of completion or narrowing meets the same few again and again. It belongs to one thread.
 */
public final class Unifier {
  private static final int MOST_REMEMBERED = 4096;

  private final Map<DiophantineSystem, Basis> bases = new HashMap<>();

  /** A unifier that remembers nothing yet. */
  public Unifier() {}

  /** The problem of making two terms equal. They are not renamed apart. */
  public Unification of(Term left, Term right) {
    return of(List.of(new Equation(left, right)));
  }

  /** The problem of solving all the equations at once. */
  public Unification of(List<Equation> equations) {
    return new Unification(this, List.copyOf(equations), 0, Pruning.NONE);
  }

  /** The same work is counted whether or not the basis is known, so no result depends on that. */
  Basis basis(DiophantineSystem system, Budget budget) {
    Basis basis = bases.get(system);
    if (basis != null) {
      budget.spend(basis.work());
      return basis;
    }
    if (bases.size() == MOST_REMEMBERED) {
      bases.clear();
    }
    basis = Basis.of(system, budget);
    bases.put(system, basis);
    return basis;
  }
}
