package termwright.cli.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class ModuloOptionTest {
  private static final Path THEORY = Prerequisites.example("xor-ed.tw");

  @TempDir Path folder;

  @Test
  void jsonHasTheRulesLeftAndWhatTheyHoldModulo() {
    JsonNode json = Cli.run("fvp", "--modulo=xor", "--json", THEORY).json();
    assertEquals(4 + 1, json.get("rules").size());
    assertEquals(12, json.get("superfluous").asInt());
    assertEquals(
        "[[['+','x',['0']],'x'],[['+','x','x'],['0']]]",
        json.get("modulo").toString().replace('"', '\''));
    assertEquals(
        Cli.run("fvp", "--json", THEORY).json().get("normalizing"), json.get("normalizing"));
  }

  @Test
  void writesAndSavesTheWholeTheoryAndSaysSo() {
    Path saved = folder.resolve("saved");
    Cli run = Cli.run("fvp", "--modulo=xor", "--to=maude", "--save", saved, THEORY);
    assertEquals(Cli.run("fvp", "--to=maude", THEORY).out(), run.out());
    assertTrue(run.err().contains("the whole theory"), run.err());
    assertEquals("8\n", Cli.run("variants", "-t", saved, "--count", "d(x, y, z)").out());
  }

  @Test
  void aTheoryThatDoesNotFollowIsRefusedAndNothingIsSaved() {
    Path saved = folder.resolve("saved");
    Cli run = Cli.run("fvp", "--modulo", Prerequisites.example("aci.tw"), "--save", saved, THEORY);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("x + x = x, which does not follow"), run.err());
    assertFalse(Files.exists(saved));
  }
}
