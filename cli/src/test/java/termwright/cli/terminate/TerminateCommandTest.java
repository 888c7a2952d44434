package termwright.cli.terminate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class TerminateCommandTest {
  private static final String DIVISION =
      "minus(x, 0) -> x\nminus(s(x), s(y)) -> minus(x, y)\ndiv(s(x), y) -> s(div(minus(x, y), y))";

  @Test
  void showsALoopWithItsLines() {
    Cli run = Cli.withInput("f(x) -> g(s(x))\ng(x) -> h(f(x))", "terminate", "-");
    assertEquals(
        """
        NO
        The rules loop:
             g(x)
          -> h(f(x))    by g(x) -> h(f(x)) (line 2)
          -> h(g(s(x)))    by f(x) -> g(s(x)) (line 1)
        The last term contains g(s(x)), an instance of the first.
        """,
        run.out());
    assertEquals(0, run.status());
  }

  @Test
  void aLoopInJsonHasItsContexts() {
    JsonNode loop = Cli.withInput("a -> f(a)", "terminate", "-", "--json").json().get("loop");
    assertEquals("[\"f\",\"[]\"]", loop.get("context").toString());
    assertEquals("[\"f\",[\"a\"]]", loop.at("/steps/0/result").toString());
  }

  @Test
  void aProofInJsonIsATreeWithFilters() {
    JsonNode report = Cli.withInput(DIVISION, "terminate", "-", "--order", "lpo", "--json").json();
    assertEquals("YES", report.get("answer").asText());
    assertEquals("lpo", report.get("order").asText());
    assertEquals(
        List.of("dependency-pairs", "graph", "reduction-pair", "reduction-pair"),
        report.findValuesAsText("step"));
    assertTrue(report.findValues("filter").stream().anyMatch(filter -> filter.has("minus")));
  }

  @Test
  void maybeShowsThePairsThatRemain() {
    Cli run = Cli.withInput("f(s(x)) -> f(x)\ng(x) -> g(s(x))", "terminate", "-", "--order", "kbo");
    assertEquals("MAYBE", run.answer());
    assertTrue(run.out().endsWith("These pairs remain:\n  g#(x) -> g#(s(x))\n"), run.out());
    assertEquals(3, run.status());
  }

  @Test
  void threadsDoNotChangeTheProof() {
    Object file = Prerequisites.example("binary-arithmetic.tw");
    Cli alone = Cli.run("terminate", file, "--jobs", 1);
    assertEquals("YES", alone.answer());
    assertEquals(alone, Cli.run("terminate", file, "--jobs", 3));
  }

  @Test
  void refusesAnOrderThatCannotTakeTheAxioms() {
    Cli run = Cli.withInput("ac +\nx + x -> x", "terminate", "-", "--order", "kbo");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("+ is AC"), run.err());
  }

  @Test
  void aProofStatesOnlyTheSymbolsOfItsPairsAndRules() {
    Cli run =
        Cli.withInput(
            "f(s(x)) -> f(x)", "terminate", "-", "--order", "kbo", "--json", "--with-text");
    assertEquals("YES", run.json().get("answer").asText());
    assertEquals(2, run.json().findValue("weights").size(), run.out());
    assertFalse(run.out().contains("choice"), run.out());
  }

  /** As rules these terminate, but a rewrites to b, which equals a. */
  @ParameterizedTest
  @ValueSource(strings = {"terminate", "orient"})
  void rulesModuloEquationsAreRefused(String command) {
    Cli run =
        Cli.withInput("(THEORY (EQUATIONS a == b)) (RULES a -> b)", command, "--order=kbo", "-");
    assertEquals(2, run.status(), run.toString());
    assertTrue(run.err().contains("rules modulo EQUATIONS"), run.err());
  }
}
