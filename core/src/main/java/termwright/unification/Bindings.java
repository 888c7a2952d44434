package termwright.unification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/** A substitution in triangular form, whose latest bindings can be undone. */
final class Bindings {
  /** Below this size a walk over a term is cheaper than remembering that it was done. */
  private static final int SMALL = 16;

  /** A step of a walk takes nanoseconds. Few unifications take this many, and pay for them. */
  private static final int STEPS_PER_UNIT = 256;

  private final Budget budget;
  private int steps;
  private Term[] numbered = new Term[16];
  private final Map<Variable, Term> named = new HashMap<>();
  private final List<Variable> trail = new ArrayList<>();

  /** The resolved values of the current bindings, so that chains of them take linear time. */
  private final Map<Variable, Term> resolved = new HashMap<>();

  private final Function<Variable, Term> resolver = this::resolveVariable;

  Bindings(Budget budget) {
    this.budget = budget;
  }

  /** A point to which {@link #undo} can return. */
  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      set(trail.remove(trail.size() - 1), null);
    }
  }

  /** Binds an unbound variable, unless it occurs in the term: no axiom lets a term be its part. */
  boolean bind(Variable variable, Term term) {
    if (occurs(variable, term, null)) {
      return false;
    }
    set(variable, term);
    trail.add(variable);
    return true;
  }

  /** The term with its root, and no more, instantiated. */
  Term root(Term term) {
    Term root = term;
    for (Term value; root instanceof Variable variable && (value = get(variable)) != null; ) {
      step();
      root = value;
    }
    return root;
  }

  /** The instance of a term. */
  Term resolve(Term term) {
    return trail.isEmpty() ? term : term.replaceVariables(resolver);
  }

  private Term resolveVariable(Variable variable) {
    Term value = root(variable);
    if (value instanceof Variable || value.isGround()) {
      return value;
    }
    Term known = resolved.isEmpty() ? null : resolved.get(variable);
    if (known != null) {
      return known;
    }
    Term instance = resolve(value);
    if (instance.size() > SMALL) {
      resolved.put(variable, instance);
    }
    return instance;
  }

  /** Once the walk enters a binding, {@code entered} keeps it from entering any twice. */
  private boolean occurs(Variable variable, Term term, @Nullable Set<Variable> entered) {
    if (term instanceof Application application) {
      for (int i = 0; !term.isGround() && i < application.count(); i++) {
        step();
        if (occurs(variable, application.argument(i), entered)) {
          return true;
        }
      }
      return false;
    }
    Term value = root(term);
    if (value instanceof Variable) {
      return value.equals(variable);
    }
    if (entered == null) {
      return occurs(variable, value, trail.size() > SMALL ? new HashSet<>() : null);
    }
    return entered.add((Variable) term) && occurs(variable, value, entered);
  }

  private void step() {
    if (++steps % STEPS_PER_UNIT == 0) {
      budget.spend();
    }
  }

  private @Nullable Term get(Variable variable) {
    int number = variable.number();
    if (number < 0) {
      return named.get(variable);
    }
    return number < numbered.length ? numbered[number] : null;
  }

  private void set(Variable variable, @Nullable Term value) {
    if (!resolved.isEmpty()) {
      resolved.clear();
    }
    int number = variable.number();
    if (number < 0) {
      named.put(variable, value);
      return;
    }
    if (number >= numbered.length) {
      numbered = Arrays.copyOf(numbered, 2 * number);
    }
    numbered[number] = value;
  }
}
