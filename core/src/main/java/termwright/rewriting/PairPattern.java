package termwright.rewriting;

import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A left side {@code s + t} with free symbols in s and t, for a redex of just two arguments. Each
 * summand must then take one argument, and nothing is left for an extension, so two syntactic
 * matches decide. Most redexes of arithmetic are such, and this takes a third of the general time.
 *
 * @param first s, with each variable numbered by its place in the bindings
 * @param second t, likewise
 * @param slots the length of the bindings
 */
record PairPattern(Term first, Term second, int slots) {
  /** The recursion stays shallow, and larger left sides are seldom the hot ones. */
  private static final int LARGEST = 32;

  /** The pattern of a numbered left side, or null if it is not of this form. */
  static @Nullable PairPattern of(Application left, int slots) {
    boolean fits =
        left.symbol().isAc()
            && left.width() == 2
            && left.size() <= LARGEST
            && left.variables().stream().noneMatch(Variable::isRestricted)
            && left.arguments().stream()
                .flatMap(summand -> summand.symbols().stream())
                .allMatch(f -> f.axioms() == Axioms.NONE && !f.isVariadic());
    return fits ? new PairPattern(left.argument(0), left.argument(left.count() - 1), slots) : null;
  }

  /** The bindings for a sum of two arguments, or null if it does not match. */
  Term @Nullable [] match(Application pair) {
    Term one = pair.argument(0);
    Term other = pair.argument(pair.count() - 1);
    Term[] bindings = match(one, other);
    return bindings == null ? match(other, one) : bindings;
  }

  private Term @Nullable [] match(Term forFirst, Term forSecond) {
    if (!mayMatch(first, forFirst) || !mayMatch(second, forSecond)) {
      return null;
    }
    Term[] bindings = new Term[slots];
    return bind(first, forFirst, bindings) && bind(second, forSecond, bindings) ? bindings : null;
  }

  private static boolean mayMatch(Term pattern, Term subject) {
    return !(pattern instanceof Application root) || subject.hasRoot(root.symbol());
  }

  /** The roots are known to agree. */
  private static boolean bind(Term pattern, Term subject, Term[] bindings) {
    if (pattern instanceof Variable variable) {
      Term bound = bindings[variable.number()];
      bindings[variable.number()] = subject;
      return bound == null || bound.equals(subject);
    }
    Application application = (Application) pattern;
    for (int i = 0; i < application.count(); i++) {
      Term argument = ((Application) subject).argument(i);
      if (!mayMatch(application.argument(i), argument)
          || !bind(application.argument(i), argument, bindings)) {
        return false;
      }
    }
    return true;
  }
}
