package termwright.format.internal.tptp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.format.Samples;
import termwright.problem.InputException;
import termwright.problem.Problem;

class TptpTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          fof(a, axiom, ![X, Y]: f(X, Y) = X).                § f(X, Y) = X       §
          fof(a, lemma, (! [X] : (![Y]: ((f(X, Y) = X)))), s). § f(X, Y) = X       §
          fof(a, axiom, ~ ?[X]: f(X) != X).                   § f(X) = X          §
          fof(a, axiom, ~ ~ ![X]: ~ (f(X) != X)).             § f(X) = X          §
          fof(a, axiom, ![X]: f(X, Y) = X).                   § f(X, Y) = X       § binds 'Y'
          fof(a, negated_conjecture, a = b).                  § a = b             § taken as an axiom
          cnf(a, goal, a = b).                                § a = b             § taken as an axiom
          fof(a, axiom, ![X]:-X*X=e).                         § -(X) * X = e      §
          fof(a, axiom, ![X]: ((X + a) + b = X)).             § (X + a) + b = X   §
          cnf(a, axiom, (((X) * Y) * Z) = X * (Y * Z)).       § (X * Y) * Z = X * (Y * Z) §
          cnf(a, axiom, X \\ (X*-Y) = '*'(X, Y)/*c*/).        § X \\ (X * -(Y)) = X * Y §
          cnf(a, axiom, X - Y = X + -Y).                      § X - Y = X + −(Y)  §
          cnf(a, axiom, X ∧ (X ∨ Y) = X . Y).                 § X ∧ (X ∨ Y) = X . Y §
          """)
  void anAssertedUniversalEquationIsAnAxiom(String text, String equation, String warning) {
    Problem problem = Problems.parse(text);
    assertEquals(List.of(equation), Samples.statements(problem));
    assertEquals(warning == null ? 0 : 1, problem.warnings().size());
    problem.warnings().forEach(message -> assertTrue(message.contains(warning), message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          conjecture         § ![X]: f(X) = X
          conjecture         § ![X]: f(X) != X
          conjecture         § (![X]: f(X) = X) => p(a)
          question           § ?[X]: f(X) = X
          negated_conjecture § ~ ![X]: f(X) = X
          negated_conjecture § ?[X]: f(X) != X
          axiom              § ~ ?[X]: f(X) = X
          axiom              § ![X]: ~ f(X) = X
          axiom              § ~ (a + b) = c
          """)
  void aGoalIsNoAxiom(String role, String formula) {
    Problem problem = Problems.parse("fof(g, " + role + ", " + formula + ").");
    assertEquals(List.of(), problem.statements());
    assertTrue(problem.warnings().get(0).contains("the goal 'g'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          fof(a, axiom, ![X]: ?[Y]: m(X, Y) = e).    § existential variable 'Y'
          fof(a, axiom, ~ ![X]: f(X) != X).          § existential variable 'X'
          fof(a, axiom, a = b => c = d).             § several literals (=>)
          fof(a, axiom, ![X]: (a = X) <= c = d).     § several literals (<=)
          fof(a, axiom, a = b <=> c = d).            § several literals (<=>)
          fof(a, axiom, a != b | c = d).             § several literals (|)
          fof(a, axiom, ~ (a = b & c = d)).          § several literals (&)
          fof(a, conjecure, a = b).                  § role 'conjecure'
          fof(a, axiom, ![x]: f(x) = x).             § upper case
          cnf(a, axiom, X * Y + Z = X).              § needs parentheses
          cnf(a, axiom, f(1.5) = a).                 § '1.5'
          cnf(a, axiom, X⁻¹ = a).                    § only = and !=
          """)
  void anythingElseIsRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> Problems.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
