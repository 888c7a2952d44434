package termwright.variants;

import java.util.List;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;

/**
 * How to look for a rewrite theory. Orders and parameters are hints: they are tried first, and
 * others are tried if they do not lead to a theory.
 *
 * @param families the families of orders to try first
 * @param search the parameters to try first, and the solver
 */
public record FvpOptions(Method method, List<OrderFamily> families, SearchOptions search) {
  /**
   * Copies the list.
   *
   * @throws InputException if a family has no orders that are total on ground terms
   */
  public FvpOptions {
    families = List.copyOf(families);
    for (OrderFamily family : families) {
      if (!family.traits().contains(OrderFamily.Trait.GROUND_TOTAL)) {
        throw new InputException(
            "a rewrite theory needs an order that is monotone and total on ground terms, which "
                + family.name()
                + " is not");
      }
    }
  }

  /** Both methods, and no hint. */
  public static FvpOptions defaults() {
    return new FvpOptions(Method.AUTO, List.of(), SearchOptions.defaults());
  }

  /** These options with another method. */
  public FvpOptions withMethod(Method other) {
    return new FvpOptions(other, families, search);
  }
}
