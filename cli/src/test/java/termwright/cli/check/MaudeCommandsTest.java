package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/** The commands on Maude modules with sorts and identities. */
class MaudeCommandsTest {
  private static final String SIGNATURE =
      """
      fmod M is
        sorts A B .
        subsort A < B .
        op a : -> A [ctor] .
        ops b c e : -> B .
        ops f g : B -> B .
        op _*_ : B B -> B [frozen] .
        var X : A .
        vars Y Z : B .
      """;

  @TempDir Path folder;

  private Path module(String body) throws IOException {
    return Files.writeString(folder.resolve("m.maude"), SIGNATURE + "  " + body + "\nendfm\n");
  }

  static Stream<String> variantCounts() throws IOException {
    return Files.readAllLines(Prerequisites.publicData("expected/maude-variants.tsv")).stream()
        .skip(1);
  }

  @ParameterizedTest
  @MethodSource
  void variantCounts(String row) {
    String[] cells = row.split("\t", -1);
    Path file = Prerequisites.publicData("problems/models").resolve(cells[0]);
    assertEquals(
        cells[3],
        Cli.run("variants", "-t", file, "--module", cells[1], "--count", cells[2]).answer());
  }

  /** The two that get NO are model-labelled: a homomorphism, and a pair that does not join. */
  @Test
  void eachPublicFileGetsAVerdictAndIsWrittenForMaude() throws IOException {
    Path models = Prerequisites.publicData("problems/models");
    List<JsonNode> reports = Cli.run("check", "--json", models.resolve("maude")).jsonLines();
    assertEquals(14, reports.size());
    for (JsonNode report : reports) {
      String file = report.get("file").asText();
      assertEquals(
          file.matches(".*(ECB|meseguer).*") ? "NO" : "YES", report.get("answer").asText(), file);
      assertEquals(file.contains("YubiKey"), report.get("equations").asInt() == 0, file);
      String written = Cli.run("convert", file, "--to", "maude").out();
      assertLoads(written);
      assertEquals(
          report.get("answer"),
          Cli.withInput(written, "check", "-", "--json").json().get("answer"),
          written);
    }
    List<String> rows =
        Files.readAllLines(Prerequisites.publicData("expected/models.tsv")).stream()
            .filter(row -> row.contains(".maude\t"))
            .toList();
    assertEquals(5, rows.size());
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      assertEquals(cells[2], Cli.run("check", models.resolve(cells[0])).answer(), row);
    }
  }

  private static void assertLoads(String text) {
    String output = Programs.maude(text + "\nshow sorts .");
    assertTrue(output.contains("sort ") && !output.contains("Warning"), text + output);
  }

  @Test
  void sortsCanMakeTheVariantsFinite() {
    Path file = Prerequisites.example("protocols/two-blocks.maude");
    assertEquals("YES", Cli.run("check", file).answer());
    assertEquals("YES", Cli.run("fvp", file).answer());
    JsonNode unsorted = Cli.run("check", "--json", "--module", "ANY-LENGTH", file).json();
    assertEquals("NO", unsorted.get("finiteVariants").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          check     § eq f(X) = b . eq f(b) = c .                 § YES   § f has 3
          check     § eq f(X) = b . eq f(Y) = c .                 § NO    § f(x:A)
          check     § eq a = b .                                  § NO    § a    has the sort A
          check     § op h : B -> B . op h : A -> A . eq h(Y) = b . § NO  § h(Y:A)    has the sort A
          check     § sort C . subsort C < B . op h : A -> A . op h : B -> C . § NO § h(x:A)    has the sorts A and C
          check     § op _+_ : B B -> B [assoc comm id: e] . eq Y + Y = Y . § NO § The rules loop
          check     § op _+_ : B B -> B [assoc comm id: e] . eq f(a + Y) = Y . eq f(a) = e . § YES § modulo the identity of +
          check     § op _+_ : B B -> B [assoc comm] . eq X + X = X . § NO § X + X + x:B = X + x:B
          check     § op h : B ~> B . eq h(a) = b . eq h(X) = c . § NO    § two normal forms
          check     § pr GONE . sort N . subsorts N < P . subsort A < P . subsort B < Q . op n : -> N . op h : Q -> Q . eq h(Y) = n . § MAYBE § further subsorts
          check     § op _+_ : A A -> B [assoc comm] . op h : [B] -> B . op d : -> A . eq a + d = b . eq d + d = c . § NO § two normal forms
          complete  § op h : B ~> B . eq h(f(Y)) = Y . eq g(X) = X . § YES § g(x:A) -> x:A
          terminate § eq f(X) = f(b) .                            § MAYBE § no technique
          terminate § eq f(X) = g(f(a)) .                         § NO    § g(f(a))
          terminate § eq X = b .                                  § MAYBE § without their sorts
          terminate § eq f(X) = f(g(X)) .                         § MAYBE § pairs remain
          complete  § eq a = b .                                  § YES   § b -> a
          complete  § eq X = a .                                  § MAYBE § cannot orient
          complete  § eq X * Y = Y * X .                          § MAYBE § cannot orient
          fvp       § eq f(X) = b . eq f(Y) = g(Y) .              § YES   § convergent
          """)
  void anAnswerRespectsTheSorts(String command, String body, String answer, String evidence)
      throws IOException {
    Cli run = Cli.run(command, module(body), "--timeout", 2);
    assertEquals(answer, run.answer(), run::toString);
    assertTrue(run.out().contains(evidence), run::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          eq f(X) = b .                        § equal     § f(a)   § b      § YES
          eq f(X) = b .                        § equal     § f(c)   § b      § NO
          eq f(X) = b . eq f(Y) = g(Y) .       § equal     § g(a)   § b      § YES
          eq f(X) = b . eq f(Y) = g(Y) .       § equal     § g(c)   § b      § NO
          eq f(X) = b . eq f(Y) = g(Y) .       § unify     § g(Y)   § b      § YES
          eq f(X) = b .                        § unify     § X      § b      § NO
          sort C . subsort C < B .             § unify     § X      § W:C    § NO
          eq f(X) = b .                        § match     § g(X)   § g(b)   § NO
          op _+_ : B B -> B [comm id: e] .     § match     § X + Y  § a      § YES
          sort K . op k : -> K .               § unify     § Y      § k      § ¦¦
          """)
  void aQuestionAboutTermsRespectsTheSorts(
      String body, String command, String s, String t, String answer) throws IOException {
    Cli run = Cli.run(command, "-t", module(body), s, t, "--timeout", 5);
    assertEquals(answer, run.answer(), run::toString);
  }

  @Test
  void oneSortThatCollapsesSaysNothingOfAnother() {
    String module =
        "fmod M is sorts A B . op a : -> A . ops b c : -> B . op f : A -> A . eq f(X:A) = X:A . eq f(X:A) = a . endfm";
    assertEquals("MAYBE", Cli.run("equal", "-e", module, "b", "c", "--timeout", 1).answer());
    assertFalse(Cli.run("check", "-e", module).out().contains("all terms are equal"));
  }

  @Test
  void aLoopAcrossKindsIsNone() {
    String toyama =
        "fmod M is sorts A B . ops 0 1 : -> A . op f : A A A -> A . op g : B B -> B . var X : A . vars Y Z : B ."
            + " eq f(0, 1, X) = f(X, X, X) . eq g(Y, Z) = Y . eq g(Y, Z) = Z . endfm";
    assertEquals("NO", Cli.run("terminate", "-e", toyama.replace("B", "A")).answer());
    assertEquals("MAYBE", Cli.run("terminate", "-e", toyama, "--timeout", 5).answer());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--save=theory", "--modulo=xor", "--to=tamarin"})
  void whatWouldMergeSortsIsRefused(String option) throws IOException {
    Cli run =
        Cli.run(
            "fvp",
            module("eq f(X) = b ."),
            option.replace("theory", folder.resolve("t").toString()));
    assertEquals(2, run.status(), run::toString);
    assertTrue(run.err().contains("sort"), run::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "op _+_ : B B -> B [assoc comm] . eq Y + Y = Y [variant] .",
        "eq f(X) = b [variant] . eq f(Y) = g(Y) [variant] .",
        "eq [up] : a = b [variant] . --- the wrong way",
        "op _+_ : B B -> B [assoc comm id: e] . eq f(Y + b) = Y [variant] . eq f(b) = c [variant] .",
      })
  void aFixKeepsTheRestOfTheFileAndMaudeLoadsIt(String body) throws IOException {
    Path file = module(body);
    assertEquals("NO", Cli.run("check", file).answer());
    for (Cli run : List.of(Cli.run("check", "--fix", file), Cli.run("fvp", "--to=maude", file))) {
      assertTrue(
          run.out().contains("op a : -> A [ctor] .") && run.out().contains("[frozen]"),
          run::toString);
      assertEquals("YES", Cli.withInput(run.out(), "check", "-").answer(), run::toString);
      assertLoads(run.out());
    }
    assertTrue(Cli.run("check", "--fix", file).out().startsWith(SIGNATURE));
  }

  @Test
  void aFixDeclaresCommutativityInPlace() {
    String module =
        "fmod M is sort S . op _+_ : S S -> S [prec 3] .\n  eq X:S + Y:S = Y:S + X:S .\nendfm\n";
    assertEquals(
        "fmod M is sort S . op _+_ : S S -> S [comm prec 3] .\nendfm\n",
        Cli.withInput(module, "check", "-", "--fix").out());
  }

  @Test
  void anIdentityModuloWhichTheRulesLoopIsWrittenAsAnEquation() throws IOException {
    Cli run =
        Cli.run(
            "fvp", "--to=maude", module("op _+_ : B B -> B [assoc comm id: e] . eq Y + Y = e ."));
    assertTrue(
        !run.out().contains("id:") && run.err().contains("written as equations"), run::toString);
    assertEquals("YES", Cli.withInput(run.out(), "check", "-").answer(), run::toString);
  }

  @Test
  void aPeakAmongErrorTermsIsToldOrCounts() throws IOException {
    String sums =
        "op _+_ : A A -> B [assoc comm] . ops d k l : -> A . eq a + d = k . eq d + d = l . ";
    Cli sorted = Cli.run("equal", "-t", module(sums), "k + d", "a + l");
    assertEquals("NO", sorted.answer());
    assertTrue(
        sorted.out().contains("the error term a + d + d has two normal forms"), sorted::toString);
    assertEquals(
        "YES",
        Cli.run("equal", "-t", module(sums + "op h : [B] -> B ."), "h(k + d)", "h(a + l)")
            .answer());
  }

  @Test
  void aLeftSideThatCollapsesToAVariableIsNotCalledALoop() throws IOException {
    Cli run =
        Cli.run(
            "normalize",
            "-t",
            module("op _+_ : B B -> B [assoc comm id: e] . eq X + Y = Y ."),
            "f(a)");
    assertTrue(
        run.out().startsWith("MAYBE\nnot supported: a left side is a variable"), run::toString);
  }
}
