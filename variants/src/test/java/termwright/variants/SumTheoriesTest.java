package termwright.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.testing.Prerequisites;
import termwright.testing.SumTheories;
import termwright.variants.theory.RewriteTheory;

/** Each method checks its own result, and throws if that fails. None may, and they must agree. */
class SumTheoriesTest {
  private static final long WORK = 40_000;

  private static FvpResult search(Problem theory, Method method) {
    return FiniteVariants.search(
        theory, FvpOptions.defaults().withMethod(method), Budget.ofWork(WORK));
  }

  @Test
  void narrowingAndSaturationProveEachOthersRules() {
    int cases = Prerequisites.cases(100);
    int compared = 0;
    for (int seed = 0; seed < cases; seed++) {
      Problem theory = Problem.ofEquations(SumTheories.of(seed));
      FvpResult narrowed = search(theory, Method.NARROWING);
      FvpResult saturated = search(theory, Method.SATURATION);
      if (narrowed instanceof FvpResult.Unknown || saturated instanceof FvpResult.Unknown) {
        continue;
      }
      assertEquals(narrowed.getClass(), saturated.getClass(), theory.statements().toString());
      if (narrowed instanceof FvpResult.Found first
          && saturated instanceof FvpResult.Found second) {
        assertProves(first.theory(), second.theory());
        assertProves(second.theory(), first.theory());
      }
      compared++;
    }
    assertTrue(compared > cases / 4, "only " + compared + " of " + cases);
  }

  private static void assertProves(RewriteTheory judge, RewriteTheory claimed) {
    for (Rule rule : claimed.normalizing()) {
      assertTrue(
          WordProblem.decide(judge, rule.left(), rule.right(), Budget.unlimited()).equal(),
          rule + " from " + judge.equations());
    }
  }
}
