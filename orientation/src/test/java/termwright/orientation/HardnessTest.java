package termwright.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.orderings.Precedence;
import termwright.orderings.hardness.Cnf;
import termwright.orderings.hardness.OrientabilityReduction;
import termwright.problem.Answer;
import termwright.problem.Problem;

/** The systems of Theorems 6.8 and 6.9 against truth tables. */
class HardnessTest {
  @ParameterizedTest
  @ValueSource(strings = {"ackbo", "kv", "kv-prime"})
  void aSystemIsOrientableExactlyIfItsFormulaIsSatisfiable(String order) {
    Random random = new Random(9);
    Set<Answer> seen = EnumSet.noneOf(Answer.class);
    for (int round = 0; round < 8; round++) {
      Cnf formula = Cnf.random(3, 8 + 2 * round, random);
      OrientabilityReduction reduction = new OrientabilityReduction(formula);
      Orientation result = Asking.orient(Problem.ofRules(reduction.rules()), order);
      assertEquals(
          formula.isSatisfiable(Budget.unlimited()) ? Answer.YES : Answer.NO,
          result.answer(),
          formula.toString());
      if (result instanceof Orientation.Oriented yes) {
        Precedence precedence = yes.order().parameters().require(Precedence.class);
        assertTrue(formula.isSatisfiedBy(reduction.assignment(precedence)), formula.toString());
      }
      seen.add(result.answer());
    }
    assertEquals(EnumSet.of(Answer.YES, Answer.NO), seen);
  }
}
