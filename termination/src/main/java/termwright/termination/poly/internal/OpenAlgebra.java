package termwright.termination.poly.internal;

import java.util.List;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.Algebra;

/**
 * An algebra that the solver chooses. A comparison that holds in a model holds in its algebra; its
 * negation means nothing.
 */
public interface OpenAlgebra {
  /** Adds the unknowns of a symbol, unless it has them. */
  void declare(Symbol symbol);

  /** That {@code s > t}. */
  Formula greater(Term s, Term t);

  /** That {@code s >= t}. */
  Formula greaterOrEqual(Term s, Term t);

  /** That the value of a symbol depends on this argument. */
  Formula regards(Symbol symbol, int argument);

  /** The algebra that a model gives these symbols, which must have been declared. */
  Algebra interpretation(Model model, List<Symbol> symbols);
}
