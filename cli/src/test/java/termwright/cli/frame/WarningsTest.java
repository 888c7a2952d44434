package termwright.cli.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.cli.Cli;
import termwright.cli.Main;

class WarningsTest {
  private static final String DOUBTFUL = "vars x; f(x, y) -> x";
  private static final String DOUBT = "'y' is a constant";

  private static String[] call(String words, String... more) {
    return Stream.of(words.split(" "), new String[] {"-e", DOUBTFUL}, more)
        .flatMap(Stream::of)
        .toArray(String[]::new);
  }

  private static Cli run(String words, String... more) {
    return Cli.run((Object[]) call(words, more));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "orient --order=lpo",
        "terminate",
        "complete",
        "fvp",
        "check",
        "normalize a",
        "equal a b",
        "compare f(a,a) a",
        "unify x a",
        "unify a b",
        "variants x",
        "match x_ a"
      })
  void aWarningFollowsTheAnswerInTextAndInJson(String command) {
    Cli text = run(command, "--quiet");
    List<String> lines = text.out().lines().toList();
    assertTrue(lines.get(0).matches("YES|NO"), text.toString());
    assertTrue(lines.get(1).startsWith("warning: ") && lines.get(1).contains(DOUBT), text.out());
    assertTrue(text.err().contains(DOUBT), text.err());
    assertTrue(run(command, "--json").json().at("/warnings/0").asText().contains(DOUBT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "complete --to=tw", "fvp --to=ari", "variants x --count"})
  void outputForAProgramHasNoWarning(String command) {
    Cli run = run(command);
    assertFalse(run.out().contains("warning"), run.out());
    assertTrue(run.err().contains(DOUBT), run.err());
    assertTrue(run(command, "--json").json().has("warnings"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "terminate",
        "terminate --json",
        "orient --order=lpo,kbo",
        "convert",
        "convert --json",
        "unify x a",
        "unify a b",
        "unify x a --count",
        "unify x a --count --json",
        "unify x f(",
        "unify x f( --count",
        "unify x f( --json",
        "equal x f("
      })
  void aTerminalShowsAWarningOnce(String command) {
    StringWriter screen = new StringWriter();
    PrintWriter both = new PrintWriter(screen);
    Main.run(new Console(InputStream.nullInputStream(), both, both, true), call(command));
    assertEquals(2, screen.toString().split(DOUBT, -1).length, screen.toString());
  }

  @Test
  void aWarningStaysWithItsOwnProblem() {
    Cli run = run("terminate --json -e g(x)->x");
    assertEquals(
        List.of(false, true), run.jsonLines().stream().map(line -> line.has("warnings")).toList());
  }

  @Test
  void theReasonOfMaybeStaysOnTheSecondLine() {
    List<String> lines =
        Cli.run("normalize", "-e", "vars x z; f(y) -> z", "a").out().lines().toList();
    assertEquals("MAYBE", lines.get(0));
    assertTrue(lines.get(1).startsWith("the rules do not terminate"), lines.toString());
    assertTrue(lines.get(2).contains(DOUBT), lines.toString());
  }
}
