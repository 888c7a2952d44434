package termwright.orderings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

class ParametersTest {
  private static final Problem PROBLEM = Problems.parse("ac +\nf(a + a) -> g(a, a)");
  private static final Symbol G = Symbol.free("g", 2);

  private static Given given(String precedence, String weights) {
    return new Given(PROBLEM, precedence, weights);
  }

  private static void assertRefused(String reason, Executable construction) {
    String message = assertThrows(InadmissibleException.class, construction).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void refusesWeightsAndPrecedencesWithTheReason() {
    assertRefused("cycle through", () -> given("f > g > a, a > f", "f=1"));
    assertRefused("names q, which is not a symbol", () -> given("f > q", "f=1"));
    assertRefused("names q, which is not a symbol", () -> given("f > g", "q=1"));
    assertRefused("must be positive", () -> given("f > g", "w0=0"));
    assertRefused("the constant a has weight 1", () -> given("f > g", "w0=2 a=1"));
    assertRefused("is negative", () -> Weights.of(1, Map.of(G, -1L)));
    assertRefused("it is not above +", () -> given("f > g > a", "f=0").order(Orders::acKbo));
    assertRefused(
        "has no weight",
        () -> Orders.kv(given("f > g", "f=1").precedence(), Weights.ones(List.of(G))));
  }

  @Test
  void refusesWhatOneFamilyCannotTake() {
    Given partial = given("+ > a", "f=1");
    assertRefused("minimal in the precedence, but + > a", () -> partial.order(Orders::steinbach));
    assertRefused(
        "needs a total precedence", () -> Orders.acRpo(partial.precedence(), Statuses.LEX));
    assertRefused("but + is AC", () -> partial.order(Orders::kbo));
    assertRefused("but + is AC", () -> Orders.lpo(partial.precedence()));
    Precedence associative = Precedence.total(List.of(Symbol.of("*", 2, Axioms.A)));
    assertRefused("* is associative but not", () -> Orders.acRpo(associative, Statuses.LEX));
  }

  @Test
  void refusesCoefficientsAndStatusesThatBreakTheAxioms() {
    Symbol commutative = Symbol.of("k", 2, Axioms.C);
    assertRefused("must be 1", () -> new Coefficients(Map.of(Symbol.ac("+"), List.of(2, 2))));
    assertRefused("must be equal", () -> new Coefficients(Map.of(commutative, List.of(1, 2))));
    assertRefused("must be positive", () -> new Coefficients(Map.of(G, List.of(0, 1))));
    assertRefused("for each argument", () -> new Coefficients(Map.of(G, List.of(2))));
    assertRefused("must be mul", () -> new Statuses(Map.of(commutative, Status.LEX)));
  }

  @Test
  void refusesTermsOutsideTheSignature() {
    Given given = given("f > g > a > +", "f=1");
    Term stranger = Application.of(Symbol.free("q", 0));
    Term known = PROBLEM.rules().get(0).left();
    for (ReductionOrder order :
        List.of(given.order(Orders::acKbo), Orders.acRpo(given.precedence(), Statuses.LEX))) {
      assertRefused("q ", () -> order.greater(known, stranger, Budget.unlimited()));
    }
  }

  @Test
  void constantsThatAreNotMentionedWeighAsMuchAsVariables() {
    Weights weights = given("f > g", "w0=2").weights();
    assertEquals(TWO, weights.weight(Symbol.free("a", 0)));
    assertEquals(ONE, weights.weight(G));
  }

  @Test
  void showsAValueForEverySymbol() {
    Given given = given("f > g > a, f > a, f > +", "f=0");
    Coefficients coefficients = new Coefficients(Map.of(G, List.of(2, 1)));
    Parameters parameters =
        Orders.acKbo(given.precedence(), given.weights(), coefficients).parameters();
    assertEquals(
        Map.of("+", ONE, "f", ZERO, "a", ONE, "g", ONE), parameters.fields().get("weights"));
    assertEquals(
        Map.of("+", List.of(1, 1), "f", List.of(1), "a", List.of(), "g", List.of(2, 1)),
        parameters.fields().get("coefficients"));
    assertEquals(
        List.of(List.of("f", "+"), List.of("f", "g"), List.of("g", "a")),
        parameters.fields().get("precedence"));
    assertEquals("precedence: f > +, f > g > a", parameters.lines().get(0));
  }

  @Test
  void multisetStatusOnAFreeSymbolIsNotGroundTotal() {
    Precedence total = given("f > g > a > +", "f=1").precedence();
    assertTrue(Orders.acRpo(total, Statuses.LEX).isGroundTotal());
    assertFalse(Orders.acRpo(total, new Statuses(Map.of(G, Status.MUL))).isGroundTotal());
  }
}
