package termwright.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.orientation.Orientation.Oriented;
import termwright.orientation.Orientation.Undecided;
import termwright.orientation.Orientation.Unorientable;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Solver;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.testing.Prerequisites;

class SearcherTest {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  private static Problem problem(String lines) {
    return Problems.parse(lines.replace(';', '\n'));
  }

  private static ReductionOrder order(Orientation result) {
    return ((Oriented) result).order();
  }

  private static String weights(Orientation result) {
    return order(result).parameters().require(Weights.class).lines().get(0);
  }

  @Test
  void keepsWhatIsFixedAndSearchesTheRest() {
    Problem problem = problem("precedence b > f > a; weights a=5; f(a) -> g(b); g(x) -> x; b -> a");
    Orientation result = Asking.orient(problem, "ackbo");
    assertEquals("weights: f=1 a=5 g=0 b=5 (w0=1)", weights(result));
    Precedence precedence = order(result).parameters().require(Precedence.class);
    assertTrue(precedence.greater(Symbol.free("b", 0), Symbol.free("f", 1)));
    assertEquals(Answer.NO, Asking.orient(problem, "lpo").answer());
  }

  /** Twice the weight of a must be the weight of c plus twice that of b. */
  @ParameterizedTest
  @CsvSource({"2, YES", "3, NO"})
  void aFixedWeightCanLeaveOnlyFractions(int weight, Answer expected) {
    String rules = "; p(a, a, d) -> q(b, b, c, d); r(b, b, c, d) -> s(a, a, d)";
    Problem problem = problem("weights p=0 q=0 r=0 s=0 c=" + weight + rules);
    assertEquals(expected, Asking.orient(problem, "kbo").answer());
  }

  @ParameterizedTest
  @CsvSource({
    "weights a=0; f(a) -> a, ackbo",
    "weights w0=0; f(a) -> a, ackbo",
    "weights f=0; precedence a > f; f(a) -> a, ackbo",
    "ac +; precedence + > a; a + a -> a, steinbach"
  })
  void inadmissibleHintsLeaveNoOrderAndBlameNoRule(String text, String order) {
    assertEquals(
        new Unorientable(List.of(), Optional.empty()), Asking.orient(problem(text), order));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "precedence f > a > f; f(a) -> a | ackbo | cycle",
        "assoc *; x * a -> x | acrpo | * is associative but not commutative",
        "ac +; x + a -> x | lpo | lpo is for symbols without axioms",
        "f(a) -> a | rpo | unknown order 'rpo'"
      })
  void refusesWithTheReason(String text, String order, String reason) {
    String message =
        assertThrows(InputException.class, () -> Asking.orient(problem(text), order)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aNoNamesTheBoundOnCoefficients() {
    Problem problem = problem("f(x) -> g(x, x, x, x, x)");
    assertEquals(
        new Unorientable(problem.rules(), Optional.of("subterm coefficients up to 4")),
        Asking.orient(problem, "ackbo-sc"));
    assertEquals(
        Answer.YES, Asking.orient(problem, "ackbo-sc", DEFAULTS.withMaxCoefficient(5)).answer());
  }

  @Test
  void rulesThatAreNotWellFormedHaveNoOrder() {
    for (OrderFamily family : Asking.SIX) {
      for (String rule : List.of("x -> a", "f(x) -> y", "ac +; a + b -> b + a")) {
        assertEquals(Answer.NO, Asking.orient(problem(rule), family.name()).answer());
      }
    }
  }

  @Test
  void aGroundTotalOrderHasNoMultisetStatus() {
    Problem problem = problem("f(g(x), y) -> f(y, x)");
    assertEquals(Answer.YES, Asking.orient(problem, "acrpo").answer());
    assertEquals(
        Answer.NO, Asking.orient(problem, "acrpo", DEFAULTS.withGroundTotal(true)).answer());
    assertTrue(
        order(Asking.orient(problem, "ackbo", DEFAULTS.withGroundTotal(true))).isGroundTotal());
  }

  @Test
  void uniformWeightsGiveWayOnlyWhereTheyMust() {
    SearchOptions uniform = DEFAULTS.withUniformWeights(true);
    Problem problem = problem("h(a, b) -> c; f(x) -> g(g(x))");
    Searcher searcher = new Searcher(Asking.FAMILIES.named("ackbo"), problem.symbols(), uniform);
    String both = weights(searcher.orient(problem.rules(), Budget.unlimited()));
    assertEquals("weights: h=3 a=3 b=3 c=3 f=3 g=1 (w0=3)", both);
    assertEquals(
        "weights: h=1 a=1 b=1 c=1 f=1 g=1 (w0=1)",
        weights(searcher.orient(problem.rules().subList(0, 1), Budget.unlimited())));
  }

  @Test
  void keepsTheLastOrderWhileItWorksAndLearnsNewSymbols() {
    List<Rule> rules = problem("f(x) -> g(x); f(f(x)) -> g(x); g(x) -> h(x)").rules();
    Searcher searcher = new Searcher(Asking.FAMILIES.named("lpo"), List.of(), DEFAULTS);
    ReductionOrder first = order(searcher.orient(rules.subList(0, 1), Budget.unlimited()));
    assertSame(first, order(searcher.orient(rules.subList(0, 2), Budget.unlimited())));
    assertEquals(
        List.of("precedence: f > g > h"),
        order(searcher.orient(rules, Budget.unlimited())).parameters().lines());
  }

  @Test
  void aLimitIsMaybe() {
    Problem problem = Asking.example("example-5.3");
    for (OrderFamily family : Asking.SIX) {
      assertEquals(
          new Undecided("the work limit was reached", true),
          Searcher.orient(problem, family, DEFAULTS, Budget.ofWork(20)));
    }
  }

  @Test
  void deepTermsNeedNoDeepStackOfTheCaller() {
    Term left = Application.of(Symbol.free("a", 0));
    Term right = Application.of(Symbol.free("b", 0));
    for (int i = 0; i < 20_000; i++) {
      left = Application.of(Symbol.free("s", 1), left);
      right = Application.of(Symbol.free("s", 1), right);
    }
    for (String order : List.of("ackbo", "acrpo")) {
      assertEquals(
          Answer.YES,
          Asking.orient(Problem.ofRules(List.of(new Rule(left, right))), order).answer());
    }
  }

  /** The encoding of KBO with the definition of LPO. */
  private record Mismatched(Set<Trait> traits) implements OrderFamily {
    @Override
    public String name() {
      return "mismatched";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public ReductionOrder order(Parameters parameters) {
      return Asking.FAMILIES.named("lpo").order(parameters);
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return Asking.FAMILIES.named("kbo").encode(circuit, options);
    }
  }

  @Test
  void theDefinitionOverrulesTheEncodingAndAnIncompleteOneProvesNothing() {
    OrderFamily family = new Mismatched(Set.of());
    assertThrows(
        IllegalStateException.class,
        () ->
            Searcher.orient(
                problem("h(f(x), y) -> h(y, x)"), family, DEFAULTS, Budget.unlimited()));
    Orientation result =
        Searcher.orient(problem("f(x) -> h(x, x)"), family, DEFAULTS, Budget.unlimited());
    assertFalse(((Undecided) result).limitReached());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exit 1 | the solver fake ended without an answer",
        "echo starting >&2; echo out of memory >&2 | ended without an answer: out of memory",
        "echo unsat >&2; echo unknown | the solver fake answered unknown",
        "echo unknown | the solver fake answered unknown",
        "echo '(error oops)'; echo unsat | the solver fake answered (error oops)",
        "echo sat; echo '((b1 true))'; cat > /dev/null | does not satisfy the circuit",
        "sleep 600 | the time limit"
      })
  void aFailingSolverGivesMaybe(String script, String reason) {
    Solver fake = new Solver("fake", List.of(Prerequisites.program("sh"), "-c", script));
    Budget budget =
        script.startsWith("sleep") ? Budget.ofTime(Duration.ofMillis(300)) : Budget.unlimited();
    Orientation result =
        Searcher.orient(
            problem("f(x) -> g(x)"), Asking.SIX.get(0), DEFAULTS.withSolver(fake), budget);
    assertTrue(((Undecided) result).reason().contains(reason), result.toString());
  }

  /** The noise is more than a pipe holds, and goes on while the solver answers. */
  @ParameterizedTest
  @CsvSource({"f(x) -> g(x), true", "f(x) -> f(f(x)); g(x) -> f(x), false"})
  void whatASolverWritesToStandardErrorIsNoPartOfItsAnswer(String rules, boolean orientable) {
    String noisy =
        """
        yes '(error warning)' | head -n 20000 >&2
        "$0" -in -smt2 | while IFS= read -r line; do echo note >&2; echo "$line"; done
        """;
    Solver solver =
        new Solver(
            "noisy",
            List.of(Prerequisites.program("sh"), "-c", noisy, Prerequisites.program("z3")));
    Orientation result =
        Asking.orient(problem(rules.replace(';', '\n')), "ackbo", DEFAULTS.withSolver(solver));
    assertEquals(
        orientable ? Orientation.Oriented.class : Orientation.Unorientable.class,
        result.getClass(),
        result.toString());
  }

  @Test
  void aMissingSolverIsNamed() {
    SearchOptions options =
        DEFAULTS.withSolver(new Solver("absent", List.of("termwright-absent-solver")));
    assertEquals(
        "cannot run the solver absent: is it installed?",
        assertThrows(
                InputException.class,
                () -> Asking.orient(problem("f(x) -> g(x)"), "ackbo", options))
            .getMessage());
  }

  @Test
  void namesCannotEscapeTheCommentsOfAScript() {
    Term left = Application.of(Symbol.free("a|\n(assert false)\r(assert false)", 0));
    Problem problem = Problem.ofRules(List.of(new Rule(left, Application.of(Symbol.free("b", 0)))));
    String script = Searcher.toSmtLib(problem, Asking.SIX.get(0), DEFAULTS, Budget.unlimited());
    assertFalse(script.replaceAll(";.*", "").contains("false"), script);
  }
}
