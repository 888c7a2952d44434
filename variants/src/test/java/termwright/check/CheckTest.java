package termwright.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static termwright.problem.Answer.MAYBE;
import static termwright.problem.Answer.NO;
import static termwright.problem.Answer.YES;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Symbol;
import termwright.termination.TerminationOptions;
import termwright.testing.Prerequisites;

class CheckTest {
  private static final CheckOptions OPTIONS =
      new CheckOptions(TerminationOptions.defaults().withThreads(1), false);

  private static Diagnosis diagnose(Problem problem) {
    return Check.diagnose(problem, OPTIONS, Budget.unlimited());
  }

  private static Diagnosis diagnose(String lines) {
    return diagnose(Problems.parse(lines.replace(';', '\n')));
  }

  private static List<Answer> answers(Diagnosis diagnosis) {
    return List.of(
        diagnosis.termination().answer(),
        diagnosis.confluence().answer(),
        diagnosis.variants().answer());
  }

  private static Repair.Convergent repair(Diagnosis diagnosis) {
    return assertInstanceOf(Repair.Convergent.class, diagnosis.repair().orElseThrow());
  }

  /** Confluence is Maude's answer; the other two columns are model-labelled. */
  @ParameterizedTest
  @CsvSource({
    "two-decryptions, NO, MAYBE",
    "commuting, YES, NO",
    "sponge, YES, YES",
    "distributive, YES, NO",
    "key-sizes, YES, YES",
    "mixnet, NO, MAYBE"
  })
  void judgesTheExamples(String name, Answer confluent, Answer finite) {
    Diagnosis diagnosis =
        diagnose(Problems.read(Prerequisites.example("protocols/" + name + ".tw")));
    assertEquals(List.of(YES, confluent, finite), answers(diagnosis));
  }

  @Test
  void theExtensionOfAnAbsorbingRuleMakesVariantsGrow() {
    Diagnosis diagnosis = diagnose(Problems.read(Prerequisites.example("protocols/absorbing.tw")));
    assertEquals(List.of(YES, NO, MAYBE), answers(diagnosis));
    assertInstanceOf(Finiteness.Growing.class, diagnosis.variants());
  }

  @Test
  void variantsThatDoubleInSizeAreGivenUpEarly() {
    Problem problem = Problems.parse("f(s(x), y) -> f(x, h(y, y))\nh(h(x, x), x) -> x");
    Diagnosis diagnosis = Check.diagnose(problem, OPTIONS, Budget.ofWork(1_000_000));
    assertInstanceOf(Finiteness.Growing.class, diagnosis.variants());
  }

  @Test
  void anAbbreviationHasOneVariant() {
    assertEquals(
        new Finiteness.Finite(Map.of(Symbol.free("f", 1), 1)),
        diagnose("f(x) -> g(x, x)").variants());
  }

  /** A check passes over built-in theories that the user's equations leave alone. */
  @Test
  void tamarinsTheoriesPassWhenTheyAreTheUsersOwn() {
    Problem builtIn =
        Problems.parse(
            """
            theory All begin
            builtins: hashing, symmetric-encryption, asymmetric-encryption, signing, xor, multiset,
              revealing-signing, locations-report, bilinear-pairing, natural-numbers
            end
            """);
    assertEquals(new Finiteness.Finite(Map.of()), diagnose(builtIn).variants());
    Diagnosis own =
        diagnose(builtIn.withStatements(Lists.transform(builtIn.rules(), Statement::of)));
    assertEquals(YES, own.answer());
    Map<Symbol, Integer> counts = ((Finiteness.Finite) own.variants()).counts();
    assertEquals(7, counts.get(Symbol.ac("XOR")));
    assertEquals(47, counts.get(Symbol.ac("*")));
    // The 47 of Diffie-Hellman, and one for DH_neutral.
    assertEquals(48, counts.get(Symbol.free("^", 2)));
  }

  @Test
  void aClashWithABuiltInTheoryIsRepairedBesideIt() {
    Diagnosis diagnosis =
        diagnose("builtins: xor, signing; functions: k/1; equations: pk(k(x)) = x");
    assertEquals(NO, diagnosis.confluence().answer());
    Repair.Convergent repair = repair(diagnosis);
    assertEquals("[verify(sign(x, k(y)), x, y) -> true]", repair.added().toString());
    assertEquals(List.of(), repair.removed());
  }

  @Test
  void terminationIsNotJudgedPartByPart() {
    assertEquals(
        NO,
        diagnose("f(0, 1, x) -> f(x, x, x); g(x, y) -> x; g(x, y) -> y").termination().answer());
  }

  @Test
  void aLoopHidesNoSecondNormalFormAndProvesNoConfluence() {
    assertEquals(
        List.of(NO, NO, MAYBE), answers(diagnose("f(x) -> f(f(x)); f(a) -> a; b -> c; b -> d")));
    // Hindley's system: every critical pair joins, but b has the normal forms a and d.
    assertNotEquals(YES, diagnose("b -> a; b -> c; c -> b; c -> d").confluence().answer());
  }

  @Test
  void onlyAToolWithoutExtensionsNeedsThemSpelledOut() {
    assertEquals(YES, diagnose("ac m; m(x, x) -> o; m(x, o) -> x").answer());
    String tamarin = "functions: m/2 [AC], o/0; equations: m(x, x) = o, m(x, o) = x";
    Diagnosis lacking = diagnose(tamarin);
    assertEquals(List.of(YES, NO), List.of(lacking.properties(), lacking.answer()));
    assertEquals(YES, diagnose(tamarin + ", m(x, x, y) = y").answer());
  }

  @Test
  void aClaimOfConvergenceIsChecked() {
    String claim =
        "a/0. b/0. c/0.; a < b < c.; === Convergent Rewrite System; c -> a.; c -> b.; === Equational Theory; b = a.";
    assertEquals(YES, diagnose(claim).answer());
    assertEquals(NO, diagnose(claim.replace("b = a", "c = a")).confluence().answer());
  }

  @Test
  void repairsTurnDeclareAndRemove() {
    Repair.Convergent repair = repair(diagnose("x = d(e(x)); k(x, y) = k(y, x); a = a"));
    assertEquals(List.of(1), Lists.transform(repair.turned(), Statement::line));
    assertEquals(List.of(2), Lists.transform(repair.axioms(), Statement::line));
    assertEquals(List.of(3), Lists.transform(repair.removed(), Statement::line));
    assertEquals(List.of(), repair.added());
  }

  @Test
  void someTheoriesHaveLessThanARepair() {
    assertFalse(repair(diagnose("p(q(x)) -> q(p(x)); a -> b; a -> c")).finiteVariants());
    assertInstanceOf(
        Repair.Trivial.class, diagnose("f(x, y) -> x; f(x, y) -> y").repair().orElseThrow());
    assertEquals(
        Optional.of(new Repair.NotConvergent()), diagnose("dh(x, pk(y)) = dh(y, pk(x))").repair());
  }

  @Test
  void associativityAloneAndLimitsLeaveQuestionsOpen() {
    assertEquals(List.of(YES, MAYBE, MAYBE), answers(diagnose("assoc *; x * x -> x")));
    Problem problem = Problems.read(Prerequisites.example("lankford.tw"));
    assertEquals(
        List.of(MAYBE, MAYBE, MAYBE), answers(Check.diagnose(problem, OPTIONS, Budget.ofWork(10))));
  }
}
