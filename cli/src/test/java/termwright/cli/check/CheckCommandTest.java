package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

class CheckCommandTest {
  @Test
  void showsTwoNormalFormsAndTheRepair() {
    Cli run = Cli.withInput("d(e(x)) -> x\ne(a) -> b", "check", "-");
    assertEquals(
        """
        NO
        terminating:     YES
        confluent:       NO
        finite variants: MAYBE  narrowing ends, but that counts only for confluent rules

        This term has two normal forms:
             d(e(a))
          -> a    by d(e(x)) -> x (line 1)
             d(e(a))
          -> d(b)    by e(a) -> b (line 2)

        These changes keep the theory, and make it convergent with finite variants:
          add     d(b) -> a
        This prints your whole model, changed in place:
          termwright check - --fix
        This writes the result:
          termwright fvp - --to tw
        """,
        run.out());
    assertEquals(0, run.status());
  }

  @Test
  void theCommandThatItNamesWritesAModelThatPasses() {
    Path model = Prerequisites.example("protocols/masking.spthy");
    JsonNode report = Cli.run("check", model, "--json").json();
    assertEquals(
        List.of("NO", "YES", "YES", "NO"),
        Stream.of("answer", "terminating", "confluent", "finiteVariants")
            .map(field -> report.get(field).asText())
            .toList());
    assertEquals("line 14", report.at("/growing/source").asText());
    assertEquals("line 14", report.at("/repair/turn/0/source").asText());
    assertEquals(1, report.get("missingExtensions").size());
    assertTrue(
        report.get("command").asText().matches("termwright fvp .*masking.spthy'? --to tamarin"));
    String written = Cli.run("fvp", model, "--to", "tamarin").out();
    assertTrue(written.contains("builtins: symmetric-encryption"), written);
    assertEquals("YES", Cli.withInput(written, "check", "-").answer());
  }

  @Test
  void convertAddsTheExtensionThatMaudeLacks() {
    String module =
        "fmod I is sort S . op _+_ : S S -> S [assoc comm] . var X : S . eq X + X = X [variant] . endfm";
    Cli run = Cli.withInput(module, "check", "-", "--from", "maude");
    assertEquals("NO", run.answer());
    assertTrue(run.out().contains("extends line 1"), run.out());
    String written = Cli.withInput(module, "convert", "-", "--to", "maude").out();
    assertFalse(Cli.withInput(written, "check", "-", "--json").json().has("missingExtensions"));
  }

  @Test
  void aRepairThatTheVerifierCannotTakeIsWrittenInOurFormat() {
    String model =
        """
        fun m(t, t): t.
        equation forall x: t, y: t; m(x, y) = m(y, x).
        equation forall x: t, y: t, z: t; m(x, m(y, z)) = m(m(x, y), z).
        """;
    String out = Cli.withInput(model, "check", "-").out();
    assertTrue(out.contains("declare m associative and commutative    in place of line 3"), out);
    assertTrue(out.matches("(?s).*cannot express.*ProVerif has no such symbols.*declare m.*"), out);
    assertTrue(out.endsWith("Termwright's format:\n  termwright fvp - --to tw\n"), out);
  }

  @Test
  void onlyAStrictCheckFailsOnNo() {
    assertEquals(0, Cli.run("check", "-e", "a -> b; a -> c").status());
    assertEquals(4, Cli.run("check", "--strict", "-e", "a -> b; a -> c", "-e", "a -> b").status());
    assertEquals(0, Cli.run("check", "--strict", "-e", "a -> b").status());
    assertEquals(3, Cli.run("check", "--strict", "-e", "assoc *; x * x -> x").status());
  }

  @Test
  void aYesSaysHowManyEquationsItIsAbout() {
    assertTrue(Cli.run("check", "-e", "a -> b; c -> b").out().contains("about 2 equations."));
    assertEquals(
        0,
        Cli.withInput("theory T begin end", "check", "-", "--json")
            .json()
            .get("equations")
            .asInt(-1));
  }

  /** The rows of the public table whose files are for ProVerif. */
  static Stream<String> proverifModels() throws IOException {
    return Files.readAllLines(Prerequisites.publicData("expected/models.tsv")).stream()
        .filter(row -> row.matches("\\S+\\.p[vi]\\t.*"));
  }

  @ParameterizedTest
  @MethodSource("proverifModels")
  void judgesAPublicModelAsProverifDoes(String row) {
    String[] cells = row.split("\t", -1);
    Path models = Prerequisites.publicData("problems/models");
    List<Object> arguments = new ArrayList<>(List.of("check", "--json", models.resolve(cells[0])));
    if (cells[1].startsWith("--lib ")) {
      arguments.add("--lib=" + models.resolve(cells[1].substring("--lib ".length())));
    }
    JsonNode report = Cli.run(arguments.toArray()).json();
    assertEquals(
        cells[2].replace("not YES", "NO"), report.get("answer").asText(), report::toString);
  }

  @Test
  void anOpenQuestionIsMaybeWithItsReason() {
    Cli run = Cli.withInput("assoc *\nx * x -> x", "check", "-", "--json");
    assertTrue(run.json().get("reason").asText().contains("* is associative"), run.out());
    assertEquals(3, run.status());
  }

  @Test
  void aFileNameStaysOneWordOfTheCommand() {
    assertEquals(
        "termwright fvp './-a b'\\''$c' --from maude",
        new Rerun("./-a b'$c", Optional.of("maude"), List::of).command("fvp"));
  }

  @ParameterizedTest
  @CsvSource({"xor, X:S + Y:S, 7", "ag, X:S * Y:S, 47", "dh, X:S ^ Y:S, 47"})
  void maudeLoadsWhatFvpWritesAndFindsAllVariants(String theory, String term, int variants) {
    String module = Cli.run("fvp", Prerequisites.example(theory + ".tw"), "--to", "maude").out();
    assertEquals("YES", Cli.withInput(module, "check", "-").answer());
    String out = Programs.maude(module + "get irredundant variants " + term + " .\n");
    assertFalse(out.contains("Warning"), out);
    assertEquals(variants, out.lines().filter(line -> line.startsWith("Variant ")).count());
  }
}
