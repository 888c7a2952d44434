package termwright.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.check.Consequence.Kind;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Term;

class ConsequenceTest {
  private static List<Consequence> find(Problem problem) {
    return Consequence.find(problem, Budget.unlimited());
  }

  private static Problem parse(String lines) {
    return Problems.parse(lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l(x, y, r(x, u, z)) -> z; r(x, y, l(x, u, z)) -> z | IGNORED_ARGUMENT | l ignores its second argument
          f(g(x), y) -> h(x, y); f(g(x), y) -> k(x)          | IGNORED_ARGUMENT | h ignores its second argument
          f(g(x), y) -> h(y); f(g(x), y) -> k(x)             | CONSTANT         | h is constant
          d(e(x)) -> x; d(e(x)) -> h(x)                      | PROJECTION       | h is the identity
          d(e(x), y) -> y; d(e(x), y) -> h(x, y)             | PROJECTION       | h returns its second argument
          eq(x, x) -> yes(); eq(x, y) -> no()                | CLASH            | the constants
          f(g(x)) -> h(x); f(g(x)) -> k(x)                   | CLASH            | the constructors
          f(p(x, y)) -> h(x, y); f(p(x, y)) -> h(y, x)       | UNORIENTABLE     | no order orients
          d(e(x, y)) -> x; d(e(x, y)) -> y                   | COLLAPSE         | all terms are equal
          ac +; f(x + y) -> h(x)                             | CONSTANT         | h is constant
          """)
  void saysWhatTheEquationsImply(String rules, Kind kind, String meaning) {
    Problem problem = parse(rules);
    List<Consequence> found = find(problem);
    assertEquals(kind, found.get(0).kind(), found.toString());
    assertTrue(found.stream().anyMatch(c -> c.meaning().startsWith(meaning)), found.toString());
    found.forEach(consequence -> assertDerived(consequence, problem));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k(x, y) -> h(x); d(e(x)) -> x; e(k(a, a)) -> e(e(b))
          f(x, y) -> f(y, x)
          d(e(x)) -> x
          assoc +; f(x + y) -> h(x)
          """)
  void whatTheAuthorWroteIsNoNews(String rules) {
    assertEquals(List.of(), find(parse(rules)));
  }

  @Test
  void aLimitIsNoFailure() {
    assertEquals(
        List.of(), Consequence.find(parse("f(x, y) -> x; f(x, y) -> y"), Budget.ofWork(1)));
  }

  @Test
  void consequencesOfRandomRulesAreDerived() {
    Random random = new Random(1);
    int told = 0;
    for (int i = 0; i < 100; i++) {
      StringBuilder rules = new StringBuilder(i % 4 == 0 ? "ac p;" : "");
      for (int k = 0; k < 3; k++) {
        rules.append(
            "f(%s, %s) -> %s;".formatted(term(random, 2), term(random, 1), term(random, 1)));
      }
      Problem problem = parse(rules.toString());
      List<Consequence> found = find(problem);
      found.forEach(consequence -> assertDerived(consequence, problem));
      told += found.isEmpty() ? 0 : 1;
    }
    assertTrue(told >= 50, told + " theories have a consequence");
  }

  private static String term(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 -> "x";
      case 1 -> "y";
      case 2 -> "a";
      case 3 -> "g(" + term(random, depth - 1) + ")";
      default -> "p(" + term(random, depth - 1) + ", " + term(random, depth - 1) + ")";
    };
  }

  private static void assertDerived(Consequence consequence, Problem problem) {
    Term reached = consequence.equation().left();
    for (Step step : consequence.steps()) {
      assertEquals(reached, step.source());
      assertTrue(
          problem.rules().contains(step.rule())
              || problem.rules().contains(step.rule().reversed()));
      reached = step.target();
    }
    assertEquals(consequence.equation().right(), reached);
  }
}
