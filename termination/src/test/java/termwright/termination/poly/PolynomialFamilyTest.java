package termwright.termination.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamilies;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;

class PolynomialFamilyTest {
  private static final String DISTRIBUTIVITY = "ac + *\nx * (y + z) -> x * y + x * z";

  private static Orientation orient(String rules) {
    return Searcher.orient(
        Problems.parse(rules),
        OrderFamilies.load().named("poly"),
        SearchOptions.defaults(),
        Budget.unlimited());
  }

  @Test
  void findsAProductThatStaysMonotoneUnderNewSymbols() {
    ReductionOrder order =
        assertInstanceOf(Orientation.Oriented.class, orient(DISTRIBUTIVITY)).order();
    assertFalse(order.isGroundTotal());
    Rule rule = Problems.parse(DISTRIBUTIVITY).rules().get(0);
    Symbol g = Symbol.free("g", 1);
    assertTrue(
        order
            .extendedTo(List.of(g))
            .greater(
                Application.of(g, rule.left()),
                Application.of(g, rule.right()),
                Budget.unlimited()));
  }

  @Test
  void aFailedSearchIsNoRefutation() {
    // A constant function for g would orient the first rule, and the second terminates.
    assertInstanceOf(Orientation.Undecided.class, orient("f(x) -> g(f(x))"));
    assertInstanceOf(Orientation.Undecided.class, orient("f(f(x)) -> f(g(f(x)))"));
  }

  /** The polynomial of this symbol would have 50,000,000 unknown coefficients. */
  @Test
  void declaringTheSymbolsEndsWithTheBudget() {
    Searcher searcher =
        new Searcher(
            new PolynomialFamily(), List.of(Symbol.free("f", 10_000)), SearchOptions.defaults());
    assertEquals(
        new Orientation.Undecided("the work limit was reached", true),
        searcher.orient(List.of(), Budget.ofWork(10_000)));
  }
}
