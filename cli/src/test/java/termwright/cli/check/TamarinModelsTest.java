package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;

class TamarinModelsTest {
  private static final String MODEL =
      """
      theory Switch begin
      functions: digest/1, forge/1, recover/1
      equations: recover(digest(v)) = v
      #ifdef FORGERY
      equations: digest(forge(w)) = w
      #endif
      end
      """;

  @Test
  void aFlagChangesTheAnswerAndIsRepeatedInTheAdvice() {
    assertTrue(Cli.withInput(MODEL, "check", "-").out().startsWith("YES"));
    String out = Cli.withInput(MODEL, "check", "-", "-D", "FORGERY", "-D=OTHER").out();
    assertTrue(out.startsWith("NO"), out);
    assertTrue(out.contains("termwright fvp - -D FORGERY -D OTHER --to tamarin"), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(~x) = a, f($x) = b, f(g(x)) = x | YES
          f(~x) = a, f(x) = b               | NO
          f(%x) = f(g(%x))                  | YES
          f(x) = f(g(x))                    | NO
          f(~x) = a, g(x) = x, f(g($x)) = b | NO
          """)
  void theAnswerIsAboutTheSortedRules(String equations, String answer) {
    String model = "functions: f/1, g/1, a/0, b/0 equations: " + equations;
    assertEquals(
        answer, Cli.withInput(model, "check", "-", "--json").json().get("answer").asText());
  }

  @Test
  void aRepairSpellsSortedVariablesAsTamarinDoes() {
    String model = "functions: f/2, g/1, a/0, b/0 equations: f(~x, a) = g(~x), f(y, a) = b";
    String out = Cli.withInput(model, "check", "-").out();
    assertTrue(out.contains("add     g(~x) = b"), out);
    String fixed = Cli.withInput(model, "check", "-", "--fix").out();
    assertTrue(fixed.contains("g(~x) = b"), fixed);
  }

  @Test
  void withoutARepairItSaysWhatTheEquationsImply() {
    String model =
        """
        functions: left/3, right/3
        equations: left(c, k, right(c, j, m)) = m,
          right(c, k, left(c, j, m)) = m
        """;
    String out = Cli.withInput(model, "check", "-").out();
    assertTrue(
        out.contains("left ignores its second argument: left(x, y, z) = left(x, u, z)"), out);
    JsonNode first = Cli.withInput(model, "check", "-", "--json").json().at("/consequences/0");
    assertEquals("ignoredArgument", first.get("kind").asText());
    assertEquals(Set.of("line 2", "line 3"), Set.copyOf(first.findValuesAsText("source")));
  }

  @Test
  void commandsOnTermsTakeFlagsAndStillReadANegatedD() {
    String out =
        Cli.withInput(MODEL, "normalize", "-D", "FORGERY", "-t", "-", "digest(forge(a))").out();
    assertEquals("a", out.lines().reduce((first, last) -> last).orElseThrow(), out);
    out = Cli.run("normalize", "-e", "D(x) -> x", "-D(a)").out();
    assertTrue(out.contains("-a") || out.contains("-(a)"), out);
  }
}
