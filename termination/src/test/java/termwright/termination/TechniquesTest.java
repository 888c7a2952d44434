package termwright.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.TerminationTest.problem;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** Each technique on a system that needs it. */
class TechniquesTest {
  private static final String GT =
      "gt(0, y) -> false; gt(s(x), 0) -> true; gt(s(x), s(y)) -> gt(x, y); ";

  private static Verdict prove(String rules, String strategy) {
    Techniques techniques =
        Techniques.builtIn().select(Splitter.on(' ').omitEmptyStrings().splitToList(strategy));
    return Termination.prove(
        problem(rules.replace("GT ", GT)),
        TerminationOptions.defaults().withThreads(1).withTechniques(techniques),
        Budget.ofWork(10_000_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   arctic           |                             | f(s(x)) -> f(p(s(x))); p(s(x)) -> x | YES
   rewriting        | innermost                   | f(s(x)) -> f(p(s(x))); p(s(x)) -> x | YES
   narrowing        | innermost rewriting         | GT f(x) -> g(gt(x, 0), x); g(true, x) -> f(p(x)); p(s(x)) -> x | YES
   ranking          | innermost usable-rules      | GT f(x, y) -> g(gt(x, y), x, y); g(true, x, y) -> f(x, s(y)) | YES
   ranking          |                             | GT f(true, x, y, z) -> f(gt(x, y), x, s(y), z); f(true, x, y, z) -> f(gt(x, y), x, s(y), s(z)) | YES
   constant-merging | innermost rewriting         | f(s(x)) -> f(p(s(x))); p(s(x)) -> x; c -> a; c -> b | YES
   uncurrying       |                             | ap(ap(f, ap(s, x)), y) -> ap(ap(f, x), ap(s, y)) | YES
   quasi-lpo        |                             | f(s(x), y) -> g(s(y), d(x)); g(y, x) -> f(x, y); d(x) -> x | YES
   automata         | loops                       | f(true, x) -> f(nat(x), s(x)); nat(0) -> true; nat(s(x)) -> nat(x) | NO
   """)
  void aTechniqueSettlesWhatTheOthersLeave(
      String technique, String others, String rules, Answer answer) {
    String rest = "graph subterm-criterion " + Strings.nullToEmpty(others);
    assertEquals(Answer.MAYBE, prove(rules, rest).answer());
    assertEquals(answer, prove(rules, rest + " " + technique).answer());
    assertEquals(answer, prove(rules, Techniques.DEFAULT).answer());
  }

  @Test
  void optionsOfTheFirstReleaseNeverGiveAnAutomaton() {
    Problem problem = problem("f(true, x) -> f(nat(x), s(x)); nat(0) -> true; nat(s(x)) -> nat(x)");
    assertInstanceOf(
        Verdict.Unknown.class,
        Termination.prove(problem, TerminationOptions.defaults(), Budget.ofWork(5_000_000)));
  }

  @Test
  void threadsDoNotChangeASpeculativeProof() {
    Problem problem = problem(GT + "f(x) -> g(gt(x, 0), x); g(true, x) -> f(p(x)); p(s(x)) -> x");
    TerminationOptions options =
        TerminationOptions.defaults()
            .withTechniques(
                Techniques.builtIn()
                    .select(
                        List.of(
                            "graph", "innermost", "narrowing", "rewriting", "subterm-criterion")));
    Verdict alone = Termination.prove(problem, options.withThreads(1), Budget.unlimited());
    assertEquals(Answer.YES, alone.answer());
    assertEquals(alone, Termination.prove(problem, options.withThreads(4), Budget.unlimited()));
  }

  @Test
  void aWideSymbolIsNoObstacle() {
    String wide = "c(" + "x, ".repeat(40) + "x)";
    assertEquals(Answer.MAYBE, prove("f(x) -> f(" + wide + ")", "automata").answer());
  }

  @Test
  void aTechniqueThatCannotServeIsNamed() {
    Verdict.Unknown verdict = (Verdict.Unknown) prove("ac +; f(x + y) -> f(x)", "graph arctic");
    assertTrue(verdict.reason().endsWith("left out: arctic"), verdict.reason());
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThrows(
        InputException.class, () -> Techniques.builtIn().select(List.of("graph", "magic")));
    assertThrows(InputException.class, () -> Techniques.builtIn().select(List.of()));
  }
}
