package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(x) -> g(x) /* a */; g(x) -> f(x)",
        "f(x) -> g(x) // first rule; g(x) -> f(x)",
        "f(x) -> g(x) # first; g(x) -> f(x)",
        "cnf(a, axiom, f(X) = X). % first; cnf(b, axiom, g(X) = X)."
      })
  void aSemicolonEndsAComment(String text) {
    Problem problem = DEFAULTS.readInline(text);
    assertEquals(2, problem.statements().size());
    assertEquals(List.of(), problem.warnings());
  }

  @Test
  void aSemicolonThatStaysInACommentDrawsAWarningUnlessTheTextHasLines() {
    assertEquals(
        List.of("-e2:1:14: this ';' ends no line, since the text would then not parse"),
        DEFAULTS.readInline("-e2", "f(x) -> x # a; g(x) ->").warnings());
    assertEquals(2, DEFAULTS.readInline("f(x) -> x # a; h(x) -> x\ng(x) -> x").rules().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(VAR x)(RULES f(x, m) -> x)", "cnf(a, axiom, f(X, m) = X)."})
  void givenVariablesThatAFormatIgnoresDrawAWarning(String text) {
    List<String> warnings = DEFAULTS.withVariables(List.of("m", "k")).readInline(text).warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("'m' stays a symbol"), warnings::toString);
  }

  @Test
  void anExtensionNamesItsFormat() {
    assertEquals(Optional.of(Format.TAMARIN), Format.named("SPTHY"));
    assertEquals(Optional.of(Format.PROVERIF), Format.named(".pv"));
    assertEquals(Optional.empty(), Format.named("a.pv"));
    assertThrows(InputException.class, () -> DEFAULTS.withFormat("trs").readInline("f(x) -> x"));
  }
}
