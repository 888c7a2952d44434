package termwright.unification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Summands;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Basis.Vector;

/**
 * Finds basis vectors that, alone or in pairs, make a watched term rejected.
 *
 * <p>Whatever else is chosen, a vector's atom ends up in each watched sum that has one of its
 * variables. So if the part of that sum which two vectors settle is rejected, so is the watched
 * term under every unifier that has them both. Pairs suffice for most left sides, such as {@code x
 * + x} and {@code inv(x) * inv(y)}, and each is asked about once.
 */
final class Conflicts {
  private static final byte COMPATIBLE = 1;
  private static final byte CONFLICTING = 2;

  /** A watched sum: the summands that stay, and the coefficients of the variables being solved. */
  private static final class Form {
    final List<Term> fixed = new ArrayList<>();
    final int[] coefficients;

    Form(int variables) {
      coefficients = new int[variables];
    }

    int timesAtomOf(Vector vector) {
      long times = 0;
      for (int i = 0; i < vector.support.length && vector.support[i] < coefficients.length; i++) {
        times += (long) coefficients[vector.support[i]] * vector.values[i];
      }
      // Any part of the sum will do.
      return (int) Math.min(times, Short.MAX_VALUE);
    }
  }

  private final SumEquations sums;
  private final Predicate<Term> rejected;
  private final int firstFresh;
  private final List<Form> forms = new ArrayList<>();
  private final Set<Term> seen = new HashSet<>();

  /** By two vectors, the greater first: what is known of them. */
  private final byte[][] verdicts;

  Conflicts(SumEquations sums, List<Term> watched, Predicate<Term> rejected, int firstFresh) {
    this.sums = sums;
    this.rejected = rejected;
    this.firstFresh = firstFresh;
    this.verdicts = new byte[sums.vectors.size()][];
    watched.forEach(this::collectForms);
  }

  /** Whether a vector may join the first {@code count} chosen ones. */
  boolean admits(int vector, int[] chosen, int count) {
    if (forms.isEmpty()) {
      return true;
    }
    boolean admitted = areCompatible(vector, vector);
    for (int i = 0; admitted && i < count; i++) {
      admitted = areCompatible(Math.max(vector, chosen[i]), Math.min(vector, chosen[i]));
    }
    return admitted;
  }

  private void collectForms(Term term) {
    if (term.isGround()) {
      return;
    }
    if (!(term instanceof Application application)) {
      if (sums.unknownOf(term) >= 0 && seen.add(term)) {
        Form form = new Form(sums.variables);
        form.coefficients[sums.unknownOf(term)] = 1;
        forms.add(form);
      }
    } else if (application.symbol().equals(sums.symbol)) {
      collectSum(application);
    } else {
      for (int i = 0; i < application.count(); i++) {
        collectForms(application.argument(i));
      }
    }
  }

  private void collectSum(Application sum) {
    if (!seen.add(sum)) {
      return;
    }
    Form form = new Form(sums.variables);
    for (int i = 0; i < sum.count(); i++) {
      Term summand = sum.argument(i);
      if (summand instanceof Variable && sums.unknownOf(summand) >= 0) {
        form.coefficients[sums.unknownOf(summand)] = sum.multiplicity(i);
      } else {
        form.fixed.add(summand);
        collectForms(summand);
      }
    }
    if (form.fixed.size() < sum.count()) {
      forms.add(form);
    }
  }

  private boolean areCompatible(int greater, int lesser) {
    if (verdicts[greater] == null) {
      verdicts[greater] = new byte[greater + 1];
    }
    if (verdicts[greater][lesser] == 0) {
      verdicts[greater][lesser] = conflict(greater, lesser) ? CONFLICTING : COMPATIBLE;
    }
    return verdicts[greater][lesser] == COMPATIBLE;
  }

  private boolean conflict(int first, int second) {
    Vector u = sums.vectors.get(first);
    Vector v = sums.vectors.get(second);
    if (first != second && !sums.hasAlien(u) && !sums.hasAlien(v)) {
      // Two fresh variables hardly ever do what neither does alone, and such pairs are many.
      return false;
    }
    for (Form form : forms) {
      Term part = settledPart(form, first, second);
      if (part != null && rejected.test(part)) {
        return true;
      }
    }
    return false;
  }

  /** Null unless both vectors add to the sum, and it has more than one argument. */
  private @Nullable Term settledPart(Form form, int first, int second) {
    Vector u = sums.vectors.get(first);
    Vector v = sums.vectors.get(second);
    int timesU = form.timesAtomOf(u);
    int timesV = form.timesAtomOf(v);
    if (timesU == 0 || timesV == 0 || (first == second && timesU == 1 && form.fixed.isEmpty())) {
      return null;
    }
    Summands part = new Summands(sums.symbol);
    form.fixed.forEach(part::add);
    part.add(sums.atom(u, firstFresh + first), timesU);
    return part.add(sums.atom(v, firstFresh + second), first == second ? 0 : timesV).sum();
  }
}
