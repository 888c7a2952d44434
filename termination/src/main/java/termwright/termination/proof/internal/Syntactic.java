package termwright.termination.proof.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/** Unification and matching that ignore axioms and sorts. They share no code with the engine's. */
public final class Syntactic {
  private final Map<Term, Term> bindings = new LinkedHashMap<>();
  private final Budget budget;

  private Syntactic(Budget budget) {
    this.budget = budget;
  }

  public static boolean unifiable(Term s, Term t, Budget budget) {
    return new Syntactic(budget).unify(s, t);
  }

  /** The most general unifier. */
  public static Optional<Substitution> unifier(Term s, Term t, Budget budget) {
    Syntactic solver = new Syntactic(budget);
    if (!solver.unify(s, t)) {
      return Optional.empty();
    }
    Map<Variable, Term> solved = new LinkedHashMap<>();
    solver.bindings.keySet().forEach(x -> solved.put((Variable) x, solver.resolve(x)));
    return Optional.of(new Substitution(solved));
  }

  public static Optional<Substitution> matcher(Term pattern, Term subject, Budget budget) {
    Map<Variable, Term> found = new HashMap<>();
    return match(pattern, subject, found, budget)
        ? Optional.of(new Substitution(found))
        : Optional.empty();
  }

  /** Whether one rule has the other as an instance. */
  public static boolean subsumes(Rule general, Rule special, Budget budget) {
    Map<Variable, Term> found = new HashMap<>();
    return match(general.left(), special.left(), found, budget)
        && match(general.right(), special.right(), found, budget);
  }

  private static boolean match(
      Term pattern, Term subject, Map<Variable, Term> found, Budget budget) {
    budget.spend();
    if (!(pattern instanceof Application p)) {
      return found.computeIfAbsent((Variable) pattern, x -> subject).equals(subject);
    }
    boolean matches = subject.hasRoot(p.symbol());
    for (int i = 0; matches && i < p.count(); i++) {
      matches = match(p.argument(i), ((Application) subject).argument(i), found, budget);
    }
    return matches;
  }

  private boolean unify(Term first, Term second) {
    budget.spend();
    Term s = value(first);
    Term t = value(second);
    if (!(s instanceof Application left)) {
      return bind(s, t);
    }
    if (!(t instanceof Application right)) {
      return bind(t, s);
    }
    boolean unifies = right.hasRoot(left.symbol());
    for (int i = 0; unifies && i < left.count(); i++) {
      unifies = unify(left.argument(i), right.argument(i));
    }
    return unifies;
  }

  private boolean bind(Term x, Term image) {
    if (x.equals(image)) {
      return true;
    }
    if (occurs(x, image)) {
      return false;
    }
    bindings.put(x, image);
    return true;
  }

  private boolean occurs(Term x, Term within) {
    budget.spend();
    Term term = value(within);
    if (term instanceof Application parent && !term.isGround()) {
      for (int i = 0; i < parent.count(); i++) {
        if (occurs(x, parent.argument(i))) {
          return true;
        }
      }
    }
    return term.equals(x);
  }

  private Term value(Term term) {
    Term bound = term instanceof Variable ? bindings.get(term) : null;
    return bound == null ? term : value(bound);
  }

  private Term resolve(Term term) {
    budget.spend();
    Term value = value(term);
    return value instanceof Application parent && !value.isGround()
        ? parent.mapArguments(this::resolve)
        : value;
  }
}
