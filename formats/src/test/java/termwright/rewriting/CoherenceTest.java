package termwright.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

class CoherenceTest {
  private static List<String> missing(Problem problem) {
    return Coherence.missingExtensions(problem.rules(), problem.symbols(), Budget.unlimited())
        .stream()
        .map(missing -> missing.extension().toString())
        .toList();
  }

  @Test
  void aVariableThatAbsorbsTheRestNeedsNoExtension() {
    assertEquals(
        List.of("x + x + y -> y"), missing(Problems.parse("ac +\nx + 0 -> x\nx + x -> 0")));
  }

  @Test
  void aVariableThatOccursElsewhereAbsorbsNothing() {
    assertEquals(
        List.of("x + z + f(x, y) -> x + z"), missing(Problems.parse("ac +\nf(x, y) + x -> x")));
  }

  @Test
  void anotherRuleMayCoverAnExtension() {
    assertEquals(List.of(), missing(Problems.read(Prerequisites.example("lankford.tw"))));
  }

  @Test
  void aWordIsExtendedOnBothSides() {
    assertEquals(
        List.of("a * b * x -> c * x", "y * a * b -> y * c", "y * a * b * x -> y * c * x"),
        missing(Problems.parse("assoc *\na * b -> c")));
  }
}
