package termwright.orderings;

import java.util.List;
import termwright.limits.Budget;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * An order on terms with all its parameters fixed. Rules that it orients terminate modulo the
 * axioms of their symbols. Implementations are immutable, so threads may share them.
 */
public interface ReductionOrder {
  /**
   * Decides {@code s > t} and tells why it holds or fails.
   *
   * @throws termwright.limits.LimitReached if the budget runs out first
   */
  Explanation explain(Term s, Term t, Budget budget);

  /**
   * Decides {@code s > t}.
   *
   * @throws termwright.limits.LimitReached if the budget runs out first
   */
  default boolean greater(Term s, Term t, Budget budget) {
    return explain(s, t, budget).holds();
  }

  /**
   * Decides the preorder that goes with this order, which dependency pairs use for the rules. It is
   * "greater or equal modulo the axioms", unless an order has a larger one.
   */
  default boolean greaterOrEqual(Term s, Term t, Budget budget) {
    return s.equals(t) || greater(s, t, budget);
  }

  /** The parameters that this order uses, for every symbol that it knows. */
  Parameters parameters();

  /**
   * Whether the order is closed under contexts and compares any two different ground terms over its
   * symbols, as rewrite theories require.
   */
  default boolean isGroundTotal() {
    return false;
  }

  /**
   * The same order on a larger signature. The symbols that it does not know yet go below the
   * others, greatest first. If the last of them is a constant, it becomes the least ground term. A
   * ground-total order stays so, except that Steinbach's is never total with two AC symbols.
   *
   * @throws InadmissibleException if the order cannot take these symbols
   */
  default ReductionOrder extendedTo(List<Symbol> symbols) {
    throw new InadmissibleException("this order cannot be extended to new symbols");
  }
}
