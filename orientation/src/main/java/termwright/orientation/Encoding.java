package termwright.orientation;

import java.util.List;
import java.util.Optional;
import termwright.orderings.Parameters;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * An order with unknown parameters, as formulas of one circuit.
 *
 * <p>A comparison that holds in a model must hold in the order of that model. In a {@link
 * OrderFamily.Trait#COMPLETE complete} family, each order also has a model in which all its
 * comparisons hold. A comparison may involve choices of its own, so its negation means nothing.
 */
public interface Encoding {
  /**
   * Adds the unknowns of a symbol and requires them to be admissible. It is called once for each
   * symbol, at any time before the first term that has it.
   */
  void declare(Symbol symbol);

  /** That {@code s > t}. */
  Formula greater(Term s, Term t);

  /** That {@code s >= t}, in a preorder that is compatible with the order. */
  default Formula greaterOrEqual(Term s, Term t) {
    return s.equals(t) ? Formula.TRUE : greater(s, t);
  }

  /** The parameters that a model gives to some of the declared symbols. */
  Parameters parameters(Model model, List<Symbol> symbols);

  /**
   * What to keep where possible under {@link SearchOptions#uniformWeights()}, the dearest first.
   */
  default List<Formula> preferences() {
    return List.of();
  }

  /** A limit on the search that a NO must name, such as "subterm coefficients up to 4". */
  default Optional<String> bound() {
    return Optional.empty();
  }
}
