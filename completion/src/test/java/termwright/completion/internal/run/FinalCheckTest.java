package termwright.completion.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.completion.Systems.complete;
import static termwright.completion.Systems.parse;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.run.FinalCheck.Condition;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.problem.Problem;

class FinalCheckTest {
  private final ReductionOrder order =
      complete(parse("precedence f > g > a > b; f(g(a)) = b"), "lpo").order();

  /** Checks rules that are each claimed to be an axiom. */
  private Optional<Condition> check(String axioms, String rules) {
    List<Lemma> lemmas =
        parse(rules).statements().stream()
            .map(rule -> new Lemma(Conversion.of(rule), true, 1))
            .toList();
    return FinalCheck.violation(parse(axioms), lemmas, order, Budget.unlimited());
  }

  @Test
  void takesAConvergentSystem() {
    assertEquals(Optional.empty(), check("f(x) = x; a = b", "f(x) -> x; a -> b"));
  }

  @Test
  void refusesARuleThatDoesNotFollow() {
    assertEquals(Optional.of(Condition.DERIVED), check("f(x) = x", "f(x) -> x; a -> b"));
  }

  @Test
  void refusesStepsThatDoNotLeadToTheStatement() {
    Problem problem = parse("f(x) = x; g(x) = x");
    Conversion step = Conversion.of(problem.statements().get(0));
    Conversion forged =
        new Conversion(
            problem.rules().get(1).left(),
            step.right(),
            step.steps(),
            step.axiom(),
            List.of(),
            List.of());
    assertEquals(
        Optional.of(Condition.DERIVED),
        FinalCheck.violation(
            problem, List.of(new Lemma(forged, true, 1)), order, Budget.unlimited()));
  }

  @Test
  void refusesARuleThatTheOrderDoesNotOrient() {
    assertEquals(Optional.of(Condition.ORIENTED), check("a = b", "b -> a"));
  }

  @Test
  void refusesAPairThatDoesNotJoin() {
    assertEquals(Optional.of(Condition.CONFLUENT), check("f(a) = b; a = b", "f(a) -> b; a -> b"));
  }

  @Test
  void refusesASystemThatLosesAnAxiom() {
    assertEquals(Optional.of(Condition.COMPLETE), check("f(x) = x; a = b", "f(x) -> x"));
  }
}
