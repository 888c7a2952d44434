package termwright.orderings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.testing.Prerequisites;

/** The examples of "AC-KBO Revisited", under the parameters that the paper gives. */
class PaperExamplesTest {
  private static Given example(String name, String precedence, String weights) {
    return new Given(Problems.read(Prerequisites.example(name + ".tw")), precedence, weights);
  }

  private static Given rules(String text, String precedence, String weights) {
    return new Given(Problems.parse("ac +\n" + text), precedence, weights);
  }

  private static List<Boolean> oriented(ReductionOrder order, Problem problem) {
    return problem.rules().stream()
        .map(rule -> order.greater(rule.left(), rule.right(), Budget.unlimited()))
        .toList();
  }

  private static boolean orientsAll(ReductionOrder order, Given given) {
    return !oriented(order, given.problem()).contains(false);
  }

  private static Explanation explain(ReductionOrder order, Given given, int index) {
    Rule rule = given.problem().rules().get(index);
    return order.explain(rule.left(), rule.right(), Budget.unlimited());
  }

  @Test
  void examples32And43SteinbachAndKvAreIncomparable() {
    Given forward = example("example-3.2", "f > a > +", "f=0 +=0");
    Given reversed = example("example-4.3", "f > a > +", "f=0 +=0");
    ReductionOrder steinbach = forward.order(Orders::steinbach);
    assertTrue(explain(steinbach, forward, 0).reason().contains("case 1"));
    assertTrue(explain(steinbach, forward, 1).reason().contains("case 3"));
    assertEquals(List.of(true, true), oriented(steinbach, forward.problem()));
    assertEquals(List.of(true, false), oriented(steinbach, reversed.problem()));
    assertEquals(List.of(true, false), oriented(forward.order(Orders::kv), forward.problem()));
    assertEquals(List.of(true, true), oriented(forward.order(Orders::kv), reversed.problem()));
  }

  @Test
  void examples48And411KvIsNotMonotoneButKvPrimeIs() {
    Given given = rules("f(x) -> x\nf(x) + y -> x + y", "f > +", "f=0");
    assertEquals(List.of(true, false), oriented(given.order(Orders::kv), given.problem()));
    assertTrue(orientsAll(given.order(Orders::kvPrime), given));
    assertTrue(explain(given.order(Orders::kvPrime), given, 1).reason().contains("case 3(c)"));
  }

  @Test
  void example49KvIsNotMonotoneEvenWithoutWeightZero() {
    Given given =
        rules("g(f(c), x) -> g(c, f(c))\ng(f(c), x) + c -> g(c, f(c)) + c", "g > + > c", "f=1");
    assertEquals(List.of(true, false), oriented(given.order(Orders::kv), given.problem()));
    assertTrue(orientsAll(given.order(Orders::kvPrime), given));
  }

  @Test
  void example53AcKboOrientsWhatKvPrimeReverses() {
    Given given = example("example-5.3", "f > + > g > a > b > h", "+=0 h=0 g=2");
    assertTrue(orientsAll(given.order(Orders::acKbo), given));
    assertEquals(
        List.of(
            "f(a) + g(b) > f(b) + g(a)  [both weigh 5; case 3(a): {f(a)} >mul {f(b)}]",
            "  f(a) > f(b)  [both weigh 2; case 2: argument 1 is the first that differs]",
            "    a > b  [both weigh 1; case 1: a > b]"),
        explain(given.order(Orders::acKbo), given, 2).lines());
    ReductionOrder primed = given.order(Orders::kvPrime);
    assertEquals(
        List.of(true, true, false, true, true, true, true), oriented(primed, given.problem()));
    Rule rule = given.problem().rules().get(2);
    assertTrue(primed.greater(rule.right(), rule.left(), Budget.unlimited()));
  }

  @Test
  void example511ExtendingThePrecedenceLosesARule() {
    String precedence = "f > a, f > b, f > c, f > +, f > *";
    String weights = "f=0 +=0 *=0 b=2";
    Given partial = example("example-5.11", precedence, weights);
    assertTrue(orientsAll(partial.order(Orders::acKbo), partial));
    Given plusAbove = example("example-5.11", precedence + ", + > *", weights);
    assertEquals(List.of(false, true), oriented(plusAbove.order(Orders::acKbo), partial.problem()));
    Given timesAbove = example("example-5.11", precedence + ", * > +", weights);
    assertEquals(
        List.of(true, false), oriented(timesAbove.order(Orders::acKbo), partial.problem()));
  }

  @Test
  void example73AcKboAndAcRpoAreIncomparable() {
    Given forward = example("example-7.3", "f > + > g > a", "f=1");
    Given reversed = example("example-7.3-reversed", "g > + > f > a", "+=0 f=3");
    ReductionOrder rpo = Orders.acRpo(forward.precedence(), Statuses.LEX);
    assertTrue(orientsAll(rpo, forward));
    assertFalse(orientsAll(rpo, reversed));
    assertTrue(orientsAll(reversed.order(Orders::acKbo), reversed));
    assertTrue(
        explain(reversed.order(Orders::acKbo), forward, 0)
            .reason()
            .startsWith("variable condition: x"));
  }

  @Test
  void example83NeedsCoefficients() {
    Given given = example("example-8.3", "f > + > s > 0", "s=6 f=5 +=3");
    Coefficients fours = new Coefficients(Map.of(Symbol.free("f", 2), List.of(4, 4)));
    ReductionOrder order = Orders.acKbo(given.precedence(), given.weights(), fours);
    assertTrue(orientsAll(order, given));
    assertEquals("both weigh 29; case 1: f > +", explain(order, given, 3).reason());
    assertFalse(orientsAll(given.order(Orders::acKbo), given));
  }

  @Test
  void example91BinaryAddition() {
    Given given = example("example-9.1", "i > o", "+=0 i=3");
    assertTrue(orientsAll(given.order(Orders::acKbo), given));
  }

  @Test
  void theCountingOrderOrientsLankfordsSystemWhichAcRpoCannot() {
    Given given = example("lankford", "inv > * > 1", "inv=1");
    ReductionOrder rpo = Orders.acRpo(given.precedence(), Statuses.LEX);
    assertFalse(orientsAll(rpo, given));
    assertTrue(orientsAll(Orders.countingThen(rpo), given));
  }
}
