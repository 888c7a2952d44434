package termwright.cli.match;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class MatchCommandTest {
  @TempDir Path folder;

  @Test
  void listsSolvedSetsOrTheirSubstitutions() {
    assertEquals(
        "YES\n{xs = {{a, b}}}\n1 matcher\n",
        Cli.run("match", "--comm=f", "f(xs___)", "f(b, a)").out());
    assertEquals(
        "26\n",
        Cli.run(
                "match",
                "--ac=f",
                "--associativity=strict",
                "--expand",
                "--count",
                "f(xs___, ys___)",
                "f(a, b)")
            .out());
    assertEquals("NO", Cli.run("match", "f(x_, x_)", "f(a, b)").answer());
  }

  @Test
  void jsonTellsTheKindsOfValueApart() {
    JsonNode json =
        Cli.run(
                "match",
                "--ac=f",
                "--associativity=lax",
                "--json",
                "G_(x_, f(ys___), zs__)",
                "g(a, f(b), c)")
            .json();
    assertEquals(
        "[{'G':'g','x':['a'],'ys':{'terms':[['b']],'anyOrder':true,'flattenedBy':'f'},'zs':[['c']]}]",
        json.get("matchers").toString().replace('"', '\''));
  }

  @Test
  void infinitelyManyMatchersNeedALimit() {
    Cli refused =
        Cli.run("match", "--assoc=f", "--associativity=lax", "--expand", "f(xs___)", "f(a)");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("infinitely many"), refused.err());

    JsonNode json =
        Cli.run(
                "match",
                "--assoc=f",
                "--associativity=lax",
                "--expand",
                "--limit=9",
                "--json",
                "f(xs___)",
                "f(a)")
            .json();
    assertEquals(9, json.get("matchers").size());
    assertTrue(json.get("infinite").asBoolean());
  }

  @Test
  void tracesAnswersAndFailures() {
    JsonNode found = Cli.run("match", "--trace", "--json", "F_(x_)", "g(a)").json();
    assertEquals(
        List.of("FVE", "Dec-F", "IVE", "T"), found.get("derivations").findValuesAsText("rule"));
    assertTrue(
        Cli.run("match", "--trace", "f(x_, b)", "f(a, c)").out().endsWith("stuck at b << c\n"));
  }

  @Test
  void takesTheAxiomsOfATheoryAndSaysThatItTakesNoMore() {
    Cli run =
        Cli.run("match", "-t", Prerequisites.example("xor.tw"), "--count", "x_ + y_", "a + b");
    assertEquals("2\n", run.out());
    assertTrue(run.err().contains("not its rules and equations"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          f(x, b)         § f(a, b)   § written x_
          f(x, y)         § f(y, x)   § written x_
          f(X, y_)        § f(a, b)   § written X_
          f(x_Integer)    § f(1)      § as x_ does
          f(xs___Plus)    § f(a)      § as xs___ does
          f(_h)           § f(h(a))   § as x_ does
          f(x_?even)      § f(2)      § no test
          pow(x, n_)      § pow(x, 2) §
          f(pub_key, y_)  § f(pub_key, a) §
          f(a, get_rep(y_)) § f(b)    §
          """)
  void warnsOfASymbolThatLooksMeantAsAVariable(String pattern, String subject, String doubt) {
    String err = Cli.run("match", pattern, subject).err();
    assertTrue(doubt == null ? err.isEmpty() : err.contains(doubt), err);
  }

  @Test
  void warnsOfADeclaredSymbolThatDoesNotOccur() {
    String out = Cli.run("match", "--ac=plus,*", "x_ + (a * b)", "(a * b) + c").out();
    assertTrue(out.matches("NO\nwarning: 'plus' is declared AC, .*\n0 matchers\n"), out);
  }

  @Test
  void readsTheNotationOfTheTheory() {
    Cli run = Cli.run("match", "-e", "builtins: xor", "--count", "<x_ ⊕ a, y_>", "<a XOR b, 'c'>");
    assertEquals("1\n", run.out());
  }

  @Test
  void aDeepTermAndAWideSumAreReadMatchedAndPrinted() throws IOException {
    String deep = "s(".repeat(99_999) + "a" + ")".repeat(99_999);
    assertEquals(
        "YES\n{x = " + deep + "}\n1 matcher\n",
        Cli.run("match", "s(x_)", file("s(" + deep + ")")).out());

    String wide = IntStream.range(100_000, 200_000).mapToObj(i -> "c" + i).collect(joining(" + "));
    assertEquals(
        "YES\n{x = " + wide + "}\n1 matcher\n",
        Cli.run("match", "--ac=+", "x_ + a", file("a + " + wide)).out());
  }

  private String file(String term) throws IOException {
    return "@" + Files.writeString(folder.resolve("term"), term);
  }
}
