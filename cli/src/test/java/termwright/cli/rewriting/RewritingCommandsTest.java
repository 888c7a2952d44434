package termwright.cli.rewriting;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class RewritingCommandsTest {
  private static final Path BINARY = Prerequisites.example("binary-arithmetic.tw");

  @TempDir Path folder;

  @Test
  void unifyListsTheUnifiers() {
    assertEquals(
        "YES\n{x -> b, y -> a}\n{x -> z1 + b, y -> z1 + a}\n2 unifiers\n",
        Cli.run("unify", "--ac", "+", "x + a", "y + b").out());
    assertEquals("NO", Cli.run("unify", "--ac", "+", "x + a", "f(x) + b").answer());
    assertEquals(
        "9\n",
        Cli.run("unify", "--ac=+", "--comm=k", "--count", "k(x + y, z)", "k(a + b, u + v)").out());
  }

  @Test
  void freshVariablesAvoidTheUsersNames() {
    JsonNode json = Cli.run("unify", "--ac", "+", "--json", "z1 + z1", "z2 + z2 + z2").json();
    assertEquals(
        "[{\"z1\":[\"+\",\"z3\",\"z3\",\"z3\"],\"z2\":[\"+\",\"z3\",\"z3\"]}]",
        json.get("unifiers").toString());
  }

  @Test
  void unifyStopsAtTheLimit() {
    String wide = "x1 + x2 + x3 + x4 + x5 + x6 + x7";
    JsonNode json =
        Cli.run("unify", "--ac=+", "--json", "--limit=3", wide, wide.replace('x', 'y')).json();
    assertEquals(3, json.get("unifiers").size());
    assertTrue(json.get("limited").asBoolean());
  }

  @Test
  void unifyRefusesAnAssociativeSymbol() {
    Cli run = Cli.run("unify", "--assoc", "cat", "cat(x, a)", "y");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("modulo cat"), run.err());
  }

  @Test
  void normalizeMultiplies() {
    JsonNode json = Cli.run("normalize", "-t", BINARY, "--json", "i(i(nil)) * i(i(nil))").json();
    assertEquals("[\"i\",[\"o\",[\"o\",[\"i\",[\"nil\"]]]]]", json.get("term").toString());
  }

  @Test
  void normalizeTracesItsSteps() {
    assertEquals(
        "YES\nnil\n\n   o(o(nil))\n-> o(nil)    by o(nil) -> nil\n-> nil    by o(nil) -> nil\n",
        Cli.run("normalize", "-t", BINARY, "--trace", "o(o(nil))").out());
  }

  @Test
  void rulesThatDoNotStopGiveMaybe() throws IOException {
    for (String rule : new String[] {"f(x) -> g(f(x))", "f(x) -> f(g(x, x))", "f(x) -> y"}) {
      Cli run = Cli.run("normalize", "-t", file("rules.tw", rule), "f(a)");
      assertEquals("MAYBE", run.answer(), rule);
      assertEquals(3, run.status());
    }
  }

  @Test
  void aDeepTermAndAWideSumAreReadRewrittenAndPrinted() throws IOException {
    Path rules = file("rules.tw", "ac +\ns(x) -> t(x)\nx + n(x) -> 0\nx + 0 -> x");
    String deep = "s(".repeat(99_999) + "a" + ")".repeat(99_999);
    assertEquals(
        "YES\n" + deep.replace('s', 't') + "\n",
        Cli.run("normalize", "-t", rules, "@" + file("deep", deep)).out());

    String wide =
        IntStream.range(100_000, 200_000).mapToObj(i -> "s(c" + i + ")").collect(joining(" + "));
    assertEquals(
        "YES\n" + wide.replace('s', 't') + "\n",
        Cli.run("normalize", "-t", rules, "@" + file("wide", wide + " + a + n(a)")).out());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
