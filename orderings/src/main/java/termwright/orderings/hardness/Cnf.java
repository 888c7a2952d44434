package termwright.orderings.hardness;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import termwright.limits.Budget;
import termwright.limits.DeepStack;

/**
 * A propositional formula in conjunctive normal form.
 *
 * @param clauses the clauses; as in DIMACS, the literal n is atom n, and -n is its negation
 */
public record Cnf(List<List<Integer>> clauses) {
  private static final int WIDTH = 3;

  /** Copies the clauses, without repeated literals. */
  public Cnf {
    clauses = clauses.stream().map(clause -> clause.stream().distinct().toList()).toList();
    checkArgument(clauses.stream().noneMatch(clause -> clause.contains(0)), "0 is not a literal");
  }

  /** A formula whose clauses each have three different atoms, chosen uniformly with their signs. */
  public static Cnf random(int atoms, int clauses, Random random) {
    checkArgument(atoms >= WIDTH, "a clause needs %s atoms", WIDTH);
    List<List<Integer>> chosen = new ArrayList<>();
    while (chosen.size() < clauses) {
      List<Integer> clause = new ArrayList<>();
      while (clause.size() < WIDTH) {
        int atom = 1 + random.nextInt(atoms);
        if (!clause.contains(atom) && !clause.contains(-atom)) {
          clause.add(random.nextBoolean() ? atom : -atom);
        }
      }
      chosen.add(clause);
    }
    return new Cnf(chosen);
  }

  /** The atoms that occur, in increasing order. */
  public List<Integer> atoms() {
    return clauses.stream().flatMap(List::stream).map(Math::abs).distinct().sorted().toList();
  }

  /** Whether the formula holds when exactly these atoms are true. */
  public boolean isSatisfiedBy(Set<Integer> trueAtoms) {
    return clauses.stream()
        .allMatch(
            clause ->
                clause.stream()
                    .anyMatch(literal -> trueAtoms.contains(Math.abs(literal)) == (literal > 0)));
  }

  /**
   * Decides the formula by splitting on a literal of a shortest clause. It shares no code with the
   * searcher or its SAT solver, since it is there to judge them.
   */
  public boolean isSatisfiable(Budget budget) {
    return DeepStack.call(atoms().size(), () -> split(budget));
  }

  private boolean split(Budget budget) {
    budget.spend(clauses.size());
    if (clauses.isEmpty()) {
      return true;
    }
    List<Integer> shortest =
        clauses.stream().min(Comparator.comparingInt(List::size)).orElseThrow();
    return !shortest.isEmpty()
        && (assume(shortest.get(0)).split(budget) || assume(-shortest.get(0)).split(budget));
  }

  private Cnf assume(int literal) {
    return new Cnf(
        clauses.stream()
            .filter(clause -> !clause.contains(literal))
            .map(clause -> clause.stream().filter(other -> other != -literal).toList())
            .toList());
  }
}
