package termwright.cli.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;

class ArgumentsTest {
  /** The arguments are separated by bars. */
  private static Cli run(String arguments) {
    return Cli.withInput("-(e) -> e", (Object[]) arguments.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          terminate|-e|f(x) -> x                        § YES
          terminate|-e|-h(x) -> -h(-h(x))               § NO
          terminate|-e|f(X) -> f(s(X))|--vars|X         § NO
          equal|-e|ac +; x + 0 = x|0 + a|a              § YES
          equal|-e|d(c(m, k), k) = m|--vars|m k|d(c(a, b), b)|a § YES
          equal|-e|builtins: xor|--from|spthy|XOR(a, a)|zero    § YES
          equal|-t|-|-e|e                               § YES
          equal|-t|-|e|-e                               § YES
          equal|-t|-|-e + a|e + a                       § YES
          equal|-e|-(e) = e|-e|e                        § YES
          equal|-h(a)|-(h(a))                           § YES
          convert|-e|f(x) -> x|--to|trs                 § (VAR x)
          """)
  void theCallIsUnderstood(String arguments, String firstLine) {
    Cli run = run(arguments);
    assertEquals(firstLine, run.answer(), run.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          terminate|f(x) -> x             § give it as -e TEXT
          equal|-t|x / 1 = x|a|a          § give it as -e TEXT
          terminate                       § -e TEXT
          terminate|-e                    § -e needs its TEXT
          terminate|-e|f(x                § -e:1:
          equal|-t|-|-e|a = b|a|b         § only one theory
          convert|-e|a = b|--to|p         § 'p' is none of
          help|nonsense                   § nonsense
          """)
  void aWrongCallIsToldItsMend(String arguments, String message) {
    Cli run = run(arguments);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void anOrdinaryMissingFileIsJustMissing() {
    assertEquals("error: absent.tw: no such file\n", run("terminate|absent.tw").err());
  }

  @Test
  void severalTextsAreNumbered() {
    assertEquals(
        List.of("-e1: YES", "-e2: NO"),
        run("terminate|-q|-e|a -> b|-e|a -> a").out().lines().toList());
  }

  @Test
  void adviceRepeatsTheTextAndTheVariables() {
    String out = run("check|-e|f(m) -> a; f(m) -> b|--vars|m").out();
    assertTrue(out.contains(" -e 'f(m) -> a; f(m) -> b' --vars m"), out);
  }

  @Test
  void helpTakesACommand() {
    assertEquals(run("unify|--help"), run("help|unify"));
    assertEquals(run("--help"), run("help"));
  }
}
