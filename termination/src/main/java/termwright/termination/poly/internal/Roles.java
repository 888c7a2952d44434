package termwright.termination.poly.internal;

import java.util.List;
import java.util.Map;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.termination.algebra.WeightedPathOrder;

/** The precedence and the statuses of an unknown {@link WeightedPathOrder}. */
public interface Roles {
  /** That f has a higher level than g, or else at least the same. */
  Formula above(Symbol f, Symbol g, boolean strictly);

  /** That no symbol has a lower level. */
  Formula isLowest(Symbol f);

  /** That a term with this root is read as the one argument of its status. */
  Formula collapses(Symbol f);

  /**
   * For each place of the status, and each argument: that it stands there. No gap comes before an
   * argument.
   */
  List<List<Formula>> status(Symbol f);

  /** The role that a model gives to each of these symbols. */
  Map<Symbol, WeightedPathOrder.Role> value(Model model, List<Symbol> symbols);
}
