package termwright.termination.algebra;

import termwright.limits.Budget;
import termwright.orderings.Parameter;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * An ordered set with a weakly monotone function for each symbol. Its strict order is well founded,
 * and it has room for a binary function that is at least each of its arguments.
 */
public sealed interface Algebra extends Parameter
    permits Interpretation, ArcticInterpretation, WeightedPathOrder {
  /**
   * Compares terms for all values of their variables. It remembers values, and belongs to one
   * thread.
   */
  interface Comparison {
    /** Whether s is known to be greater than t, or else to be at least t. */
    boolean holds(Term s, Term t, boolean strictly);
  }

  /** A comparison that spends this budget. */
  Comparison comparison(Budget budget);

  /** Whether the value of a symbol depends on this argument. */
  boolean regards(Symbol symbol, int argument);

  /** Whether every function grows strictly with each of its arguments. */
  boolean isStrictlyMonotone();

  /** What a sentence calls this algebra, after "by". */
  String name();
}
