package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import termwright.problem.InputException;
import termwright.problem.Problem;

class ReadOptionsTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @Test
  void givenVariablesJoinTheUsualOnes() {
    Problem problem = DEFAULTS.withVariables(List.of("m")).readInline("f(m, x, a) -> m");
    assertEquals(2, problem.rules().get(0).left().variables().size());
    assertEquals(List.of(), problem.warnings());
  }

  @Test
  void aSemicolonSeparatesLinesUnlessItIsAnOperator() {
    assertEquals(2, DEFAULTS.readInline("ac +; x + 0 = x; \"a;b\" = 0").statements().size());
    assertEquals(2, DEFAULTS.readInline("f(x) = x; g(x) = x").statements().size());
    assertEquals(2, DEFAULTS.readInline("ac +; comm f").symbols().size());
    assertEquals(1, DEFAULTS.readInline("ac +; x + 0 => x").statements().size());
    assertEquals(1, DEFAULTS.readInline("x ; y = y ; x").statements().size());
  }

  @Test
  void anExtensionNamesItsFormat() {
    assertEquals(Optional.of(Format.TAMARIN), Format.named("SPTHY"));
    assertEquals(Optional.of(Format.PROVERIF), Format.named(".pv"));
    assertEquals(Optional.empty(), Format.named("a.pv"));
    assertThrows(InputException.class, () -> DEFAULTS.withFormat("trs").readInline("f(x) -> x"));
  }
}
