package termwright.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.problem.Answer.MAYBE;
import static termwright.problem.Answer.NO;
import static termwright.problem.Answer.YES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.circuit.Solver;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

class TerminationTest {
  private static final TerminationOptions DEFAULT = TerminationOptions.defaults().withThreads(1);
  private static final OrderFamilies FAMILIES = OrderFamilies.load();
  private static final String DIVISION =
      "ac +; x + 0 -> x; minus(x, 0) -> x; minus(s(x), s(y)) -> minus(x, y);"
          + "div(s(x), s(y)) -> s(0) + div(minus(x, y), s(y))";

  static Problem problem(String lines) {
    return Problems.parse(lines.replace(';', '\n'));
  }

  private static Verdict prove(Problem problem, TerminationOptions options) {
    return Termination.prove(problem, options, Budget.ofWork(20_000_000));
  }

  private static List<OrderFamily> modularFamilies() {
    return FAMILIES.select(List.of("all", "poly"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"extension", "inner-sum", "projection", "regrouping", "swap-below", "swap"})
  void theLoopingExamplesLoopAndNoOrderProvesThem(String name) {
    Problem problem = Problems.read(Prerequisites.example("looping/" + name + ".tw"));
    assertEquals(NO, prove(problem, DEFAULT).answer());
    for (OrderFamily family : modularFamilies()) {
      Verdict verdict =
          Termination.prove(problem, DEFAULT.withOrder(family), Budget.ofWork(300_000));
      assertEquals(MAYBE, verdict.answer(), family.name());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f(x) -> g(y, y)", "x -> f(x)", "x -> y", "x -> a", "ac +; a -> y + y + b"})
  void anIllFormedRuleLoopsWithoutAnyWork(String rule) {
    for (TerminationOptions options :
        List.of(DEFAULT, DEFAULT.withOrder(FAMILIES.named("ackbo")))) {
      assertEquals(NO, Termination.prove(problem(rule), options, Budget.ofWork(0)).answer());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(0, 1, x) -> f(x, x, x); g(x, y) -> x; g(x, y) -> y",
        "comm k; k(a, b) -> k(c, a); c -> b",
        "f(0, 1, x) -> f(x, x, x); c -> 0; c -> 1",
        "f(x, x) -> f(a, b); a -> c; b -> c",
        "f(x, g(y)) -> f(g(x), x)",
        "assoc *; a * b -> b * c; c -> a * b * a",
        "ac +; f(x + x) -> f(g(x) + h(x)); h(x) -> g(x)"
      })
  void findsLoops(String rules) {
    assertEquals(NO, prove(problem(rules), DEFAULT).answer());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vars x",
        DIVISION,
        "p(s(x)) -> x; fac(s(x)) -> s(x) * fac(p(s(x)))",
        "a(a(x)) -> a(b(a(x)))",
        "assoc *; x * x -> x",
        "f(0, 1, x) -> f(x, x, x)",
        "f(x, x) -> f(a, b); b -> c",
        "comm k; k(s(x), y) -> k(y, x)",
        "ack(0, y) -> s(y); ack(s(x), 0) -> ack(x, s(0)); ack(s(x), s(y)) -> ack(x, ack(s(x), y))"
      })
  void provesTermination(String rules) {
    assertEquals(YES, prove(problem(rules), DEFAULT).answer());
  }

  @Test
  void aLoopThatNeedsCommutativityRefutesNothingModuloAssociativity() {
    Verdict verdict =
        Termination.prove(problem("assoc *; a * b -> b * a"), DEFAULT, Budget.ofWork(3_000_000));
    assertNotEquals(NO, verdict.answer());
  }

  @Test
  void aMarkIsNeverAUsersSymbol() {
    Problem problem = Problems.parse("(VAR x) (RULES f(x) -> f#(x) f#(s(x)) -> f(s(x)))");
    assertEquals(NO, prove(problem, DEFAULT).answer());
  }

  @Test
  void everyFamilyGetsFiltersAndUsableRules() {
    for (OrderFamily family : modularFamilies()) {
      assertEquals(
          YES, prove(problem(DIVISION), DEFAULT.withOrder(family)).answer(), family.name());
    }
  }

  @Test
  void anOrderWithoutAxiomsRefusesThem() {
    TerminationOptions lpo = DEFAULT.withOrder(FAMILIES.named("lpo"));
    assertThrows(InputException.class, () -> prove(problem("ac +; f(x + y) -> x"), lpo));
  }

  @Test
  void aLimitLeavesTheOpenGoals() {
    Verdict verdict = Termination.prove(problem(DIVISION), DEFAULT, Budget.ofWork(100));
    Verdict.Unknown unknown = assertInstanceOf(Verdict.Unknown.class, verdict);
    assertTrue(unknown.reason().contains("limit"), unknown.reason());
    assertFalse(unknown.attempt().open().isEmpty());
  }

  @Test
  void threadsDoNotChangeTheWork() {
    Problem problem = Problems.read(Prerequisites.example("binary-arithmetic.tw"));
    Budget alone = Budget.unlimited();
    Budget together = Budget.unlimited();
    assertEquals(YES, Termination.prove(problem, DEFAULT, alone).answer());
    assertEquals(YES, Termination.prove(problem, DEFAULT.withThreads(4), together).answer());
    assertEquals(alone.spent(), together.spent());
  }

  @Test
  void z3CanDoTheSearch() {
    Prerequisites.program("z3");
    TerminationOptions z3 = DEFAULT.withSearch(DEFAULT.search().withSolver(Solver.Z3));
    assertEquals(YES, prove(problem(DIVISION), z3).answer());
  }

  @Test
  void aDeepNumeralIsNoObstacle() {
    String numeral = "s(".repeat(20_000) + "0" + ")".repeat(20_000);
    assertEquals(YES, prove(problem("f(s(x)) -> f(x); a -> f(" + numeral + ")"), DEFAULT).answer());
  }
}
