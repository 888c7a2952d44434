package termwright.orderings.internal;

import termwright.orderings.Explanation;
import termwright.term.Term;

/** The order being defined, as a case of its definition applies it to smaller terms. */
@FunctionalInterface
interface Recursion {
  Explanation compare(Term s, Term t);
}
