package termwright.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.variants.FvpResult.Trial;
import termwright.variants.Theories.Row;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

@ExtendWith(OnDeepStack.class)
class FiniteVariantsTest {
  private static final String TABLE = "termwright.variants.Theories#table";

  private static Problem parse(String lines) {
    return Problems.parse(lines.replace(';', '\n'));
  }

  private static FvpResult search(Problem problem, Method method, long work) {
    FvpOptions options = FvpOptions.defaults().withMethod(method);
    return FiniteVariants.search(problem, options, Budget.ofWork(work));
  }

  private static void assertMeets(Row row, RewriteTheory theory) {
    assertEquals(row.convergent(), theory.convergent());
    int count = theory.properRules().size();
    assertTrue(
        row.convergent() ? count == row.properRules() : count <= row.properRules(), "" + count);
  }

  @ParameterizedTest
  @MethodSource(TABLE)
  void findsEachTheoryOfTheTable(Row row) {
    assertMeets(row, Theories.of(row.name()));
  }

  @ParameterizedTest
  @MethodSource(TABLE)
  void namesAndDirectionsDoNotMatter(Row row) {
    Problem problem = Theories.disguised(Theories.problem(row.name()), new Random(5));
    assertMeets(row, Theories.find(problem, Method.AUTO));
  }

  @ParameterizedTest
  @MethodSource(TABLE)
  void saturationAgreesWithTheDefault(Row row) {
    RewriteTheory saturated = Theories.find(Theories.problem(row.name()), Method.SATURATION);
    assertMeets(row, saturated);
    assertProves(saturated, Theories.of(row.name()));
    assertProves(Theories.of(row.name()), saturated);
  }

  private static void assertProves(RewriteTheory prover, RewriteTheory other) {
    Evaluator evaluator = new Evaluator(prover);
    for (RootRule rule : other.properRules()) {
      assertTrue(evaluator.equal(rule.left(), rule.result(), Budget.unlimited()), rule::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void findsNoTheoryForXorWithAHomomorphism(Method method) {
    FvpResult result = search(Theories.problem("xor-homomorphism"), method, 300_000);
    List<Trial> trials = assertInstanceOf(FvpResult.Unknown.class, result).trials();
    assertFalse(trials.isEmpty());
    // The budget is not to blame: a tenth of it finds a theory once the homomorphism is gone.
    assertInstanceOf(FvpResult.Found.class, search(Theories.problem("xor"), method, 30_000));
    assertEquals(
        method != Method.SATURATION, trials.stream().anyMatch(trial -> trial.family().isPresent()));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void saysThatATheoryIsTrivial(Method method) {
    FvpResult result = search(Theories.problem("protocols/two-decryptions"), method, 1_000_000);
    assertInstanceOf(FvpResult.Trivial.class, result);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void keepsTheDirectionOfGivenRules(Method method) {
    Problem problem = parse("double(x) -> pair(x, x)");
    List<Rule> rules = Theories.find(problem, method).normalizing();
    assertEquals(
        List.of("double"),
        rules.stream().map(r -> r.left().symbols().iterator().next().name()).toList());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void turnsGivenRulesWhoseVariantsKeepGrowing(Method method) {
    Problem textbook =
        parse(
            "ac *; x * 1 -> x; inv(1) -> 1; x * inv(x) -> 1; inv(inv(x)) -> x;"
                + "inv(x * y) -> inv(x) * inv(y)");
    assertEquals(49, Theories.find(textbook, method).properRules().size());
  }

  @Test
  void triesFurtherOrdersWhenVariantsKeepGrowing() {
    Problem problem = parse("f(g(g(x))) = g(f(x))");
    FvpResult result = search(problem, Method.NARROWING, 300_000);
    assertTrue(assertInstanceOf(FvpResult.Unknown.class, result).trials().size() > 1);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void findsTheOrderForAScalarOnTheLeft(Method method) {
    Problem problem = parse("ac *; pmult(x, pmult(y, z)) = pmult(x * y, z)");
    assertEquals(1, Theories.find(problem, method).properRules().size());
  }

  @Test
  void saturationKeepsAPeakWithARedexInItsExtension() {
    Problem problem = parse("ac +; weights +=1 g=1 w0=1; x + x = g(x)");
    // The peak x + x + y + y makes g a homomorphism, whose variants never end under this order.
    assertInstanceOf(FvpResult.Unknown.class, search(problem, Method.SATURATION, 300_000));
    // The budget is not to blame: a tenth of it finds a theory where that peak joins.
    Problem joining = parse("ac +; weights +=1 w0=1; x + x = 0");
    assertInstanceOf(FvpResult.Found.class, search(joining, Method.SATURATION, 30_000));
  }

  @Test
  void terminationOfGivenRulesIsNotEnough() {
    // Section VII: no order that is total on ground terms orients both rules.
    RewriteTheory theory = Theories.find(parse("f(x, x) -> k; k -> f(k1, k2)"), Method.AUTO);
    assertTrue(theory.normalizing().stream().anyMatch(rule -> "f(k1, k2) -> k".equals("" + rule)));
  }

  @Test
  void narrowingAloneStopsWhereNoSystemIsConvergent() {
    FvpResult result = search(Theories.problem("toy-3"), Method.NARROWING, Long.MAX_VALUE);
    assertTrue(assertInstanceOf(FvpResult.Unknown.class, result).reason().contains("saturation"));
  }

  @Test
  void associativityAloneIsAnEquationWhoseVariantsGrow() {
    FvpResult result = search(parse("assoc cat; cat(x, nil) = x"), Method.NARROWING, 300_000);
    List<Trial> trials = assertInstanceOf(FvpResult.Unknown.class, result).trials();
    assertEquals("cat", trials.get(0).family().orElseThrow().symbol().name());
  }

  @Test
  void tellsWhatHoldsCompletionUpWhereThereIsNoSystemToNarrow() {
    FvpResult result =
        search(parse("f(g(f(x))) = g(f(g(x))); p(x, q(y)) = p(y, q(x))"), Method.AUTO, 20_000);
    assertEquals(
        "[p(x, q(y)) = p(y, q(x))]",
        assertInstanceOf(FvpResult.Unknown.class, result).obstacle().unorientable().toString());
  }

  @ParameterizedTest
  @CsvSource({"bilinear, SATURATION", "bilinear-commutative, NARROWING"})
  void theSidesOfAPairingMayAllBeSwapped(String name, Method method) {
    Problem pairing = Theories.problem(name);
    Problem swapped =
        Problem.ofEquations(
            pairing.equations().stream().map(e -> new Equation(e.right(), e.left())).toList());
    assertInstanceOf(FvpResult.Found.class, search(swapped, method, 400_000));
  }

  @Test
  void buildsInAxiomsThatAreWrittenAsEquations() {
    Problem problem = parse("x + y = y + x; (x + y) + z = x + (y + z); x + 0 = x; x + x = 0");
    assertEquals(6, Theories.find(problem, Method.AUTO).properRules().size());
  }
}
