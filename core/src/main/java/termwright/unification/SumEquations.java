package termwright.unification;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Sort;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Basis.Vector;

/**
 * Equations between sums of one AC symbol, as one Diophantine system, after Stickel.
 *
 * <p>Each distinct summand is an unknown: first the variables, then the aliens. Each basis vector
 * stands for an atom, which the summands contain as often as the vector says. The atom is a fresh
 * variable, or an alien if the vector has one; its other aliens must then be equal to that one.
 */
final class SumEquations {
  /** Looking deeper for a clash seldom finds one that the first levels do not show. */
  private static final int CLASH_DEPTH = 3;

  final Symbol symbol;
  final List<Term> summands;

  /** The number of summands that are variables. */
  final int variables;

  /**
   * The basis, less the vectors whose aliens clash, or that the sorts of the variables rule out.
   */
  final List<Vector> vectors = new ArrayList<>();

  /** The variables whose sorts hold no sum, and which so take one atom, once. */
  final BitSet singles = new BitSet();

  private final Map<Term, Integer> unknowns = new HashMap<>();

  /** By variable that its sort restricts: the sorts of the atoms that it may have. */
  private final Map<Integer, List<Sort>> atomSorts = new HashMap<>();

  SumEquations(Symbol symbol, List<Equation> equations, Unifier unifier, Budget budget) {
    this.symbol = symbol;
    Set<Term> sorted = new TreeSet<>();
    for (Equation equation : equations) {
      for (Term side : List.of(equation.left(), equation.right())) {
        Application sum = (Application) side;
        for (int i = 0; i < sum.count(); i++) {
          sorted.add(sum.argument(i));
        }
      }
    }
    summands = List.copyOf(sorted);
    int count = 0;
    for (Term summand : summands) {
      if (summand instanceof Variable x && x.isRestricted()) {
        Sort sort = x.sort().orElseThrow();
        singles.set(unknowns.size(), !sort.admitsRoot(symbol));
        atomSorts.put(unknowns.size(), sort.ofSummands(symbol));
      }
      unknowns.put(summand, unknowns.size());
      count += summand instanceof Variable ? 1 : 0;
    }
    variables = count;
    List<ImmutableIntArray> rows = new ArrayList<>();
    for (Equation equation : equations) {
      int[] row = new int[summands.size()];
      addTo(row, (Application) equation.left(), 1);
      addTo(row, (Application) equation.right(), -1);
      rows.add(ImmutableIntArray.copyOf(row));
    }
    for (Vector vector : unifier.basis(new DiophantineSystem(rows, variables), budget).vectors()) {
      if (!aliensClash(vector) && (atomSorts.isEmpty() || fitsSorts(vector))) {
        vectors.add(vector);
      }
    }
  }

  /** The unknown of a summand, or -1 if the term is none. */
  int unknownOf(Term term) {
    return unknowns.getOrDefault(term, -1);
  }

  boolean hasAlien(Vector vector) {
    return last(vector) >= variables;
  }

  /** The atom of a vector, given a number that no other variable has. */
  Term atom(Vector vector, int fresh) {
    return hasAlien(vector) ? summands.get(last(vector)) : Variable.numbered(fresh);
  }

  /**
   * Adds the equations that the first {@code count} chosen vectors stand for.
   *
   * @return the next number for a fresh variable
   */
  int instantiate(int[] chosen, int count, int firstFresh, List<Equation> equations) {
    Summands[] values = new Summands[variables];
    for (int unknown = 0; unknown < variables; unknown++) {
      values[unknown] = new Summands(symbol);
    }
    int fresh = firstFresh;
    for (int i = 0; i < count; i++) {
      Vector vector = vectors.get(chosen[i]);
      Term atom = atom(vector, fresh);
      fresh += hasAlien(vector) ? 0 : 1;
      for (int j = 0; j < vector.support.length; j++) {
        int unknown = vector.support[j];
        if (unknown < variables) {
          values[unknown].add(atom, vector.values[j]);
        } else if (unknown != last(vector)) {
          equations.add(new Equation(summands.get(unknown), atom));
        }
      }
    }
    for (int unknown = 0; unknown < variables; unknown++) {
      equations.add(new Equation(summands.get(unknown), values[unknown].sum()));
    }
    return fresh;
  }

  /**
   * Whether the aliens act as distinct constants: no two can be equal, and no choice touches their
   * variables. Then no unifier is an instance of another, as no basis vector is a sum of others.
   */
  boolean isElementary() {
    for (Vector vector : vectors) {
      if (vector.support.length > 1 && vector.support[vector.support.length - 2] >= variables) {
        return false;
      }
    }
    return summands.subList(variables, summands.size()).stream()
        .allMatch(alien -> alien.variables().stream().noneMatch(unknowns::containsKey));
  }

  private void addTo(int[] row, Application sum, int sign) {
    for (int i = 0; i < sum.count(); i++) {
      row[unknownOf(sum.argument(i))] += sign * sum.multiplicity(i);
    }
  }

  private static int last(Vector vector) {
    return vector.support[vector.support.length - 1];
  }

  /** False only if no atom has a sort that each variable of the vector may have. */
  private boolean fitsSorts(Vector vector) {
    List<Sort> before = List.of();
    for (int i = 0; i < vector.support.length; i++) {
      List<Sort> own = atomSorts.get(vector.support[i]);
      if (own == null) {
        continue;
      }
      if ((singles.get(vector.support[i]) && vector.values[i] > 1)
          || (summands.get(last(vector)) instanceof Application alien
              && own.stream().noneMatch(sort -> sort.admitsRoot(alien.symbol())))
          || (!before.isEmpty()
              && before.stream().noneMatch(sort -> own.stream().anyMatch(sort::overlaps)))) {
        return false;
      }
      before = own;
    }
    return true;
  }

  private boolean aliensClash(Vector vector) {
    for (int i = vector.support.length - 1; i > 0; i--) {
      for (int j = i - 1; j >= 0 && vector.support[j] >= variables; j--) {
        if (clash(summands.get(vector.support[i]), summands.get(vector.support[j]), CLASH_DEPTH)) {
          return true;
        }
      }
    }
    return false;
  }

  /** True only if the terms have no unifier. */
  private static boolean clash(Term left, Term right, int depth) {
    if (!(left instanceof Application s && right instanceof Application t)) {
      return false;
    }
    if (s.isGround() && t.isGround()) {
      return !s.equals(t);
    }
    if (!s.symbol().equals(t.symbol())) {
      return true;
    }
    for (int i = 0; depth > 0 && s.symbol().axioms() == Axioms.NONE && i < s.count(); i++) {
      if (clash(s.argument(i), t.argument(i), depth - 1)) {
        return true;
      }
    }
    return false;
  }
}
