package termwright.cli;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.testing.Prerequisites;

/** The jar of the example plug-in, which is not on the class path, in each command. */
class PluginIT {
  private static final String PLUGIN =
      "--plugin=" + Prerequisites.example("wpo-plugin/target/wpo.jar");

  /** KBO fails on the second rule, and LPO on the first. */
  private static final String RULES = "f(g(x)) -> g(f(f(x)))\nf(h(x)) -> h(h(f(x)))\n";

  @Test
  void orients() {
    List<JsonNode> answers =
        Cli.withInput(RULES, "orient", PLUGIN, "--order=wpo,kbo,lpo", "--json", "-").jsonLines();
    assertEquals(
        List.of("YES", "NO", "NO"),
        answers.stream().map(line -> line.get("answer").asText()).toList());
  }

  @Test
  void compares() {
    Cli run = Cli.run("compare", PLUGIN, "--order=wpo", "--weights=f=0", "f(a)", "a");
    assertEquals("YES", run.answer());
    assertTrue(run.out().contains("case 2a"), run.out());
  }

  @Test
  void provesTermination() {
    Cli run = Cli.withInput(RULES, "terminate", PLUGIN, "--order=wpo", "-");
    assertEquals("YES", run.answer());
    assertTrue(run.out().contains("wpo"), run.out());
  }

  @Test
  void completes() {
    JsonNode json =
        Cli.run("complete", PLUGIN, "--order=wpo", "--json", Prerequisites.example("group.tw"))
            .json();
    assertEquals("wpo", json.get("order").asText());
    assertEquals(10, json.get("rules").size());
  }

  /** An order that does not claim to be closed under contexts. */
  public static final class Modest extends Plugins.Mine {
    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.COMPLETE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"terminate", "complete"})
  void anOrderThatIsNotMonotoneProvesNothing(String command, @TempDir Path folder)
      throws IOException {
    Path plugin = Plugins.offering(folder, Modest.class);
    Cli run = Cli.withInput(RULES, command, "--plugin", plugin, "--order=mine", "-");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("not closed under contexts"), run.err());
  }

  @Test
  void hasARowInAnExperiment(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("two.tw"), RULES);
    Cli run =
        Cli.run(
            "experiment",
            "orientability",
            rules,
            PLUGIN,
            "--order=wpo,kbo",
            "--out",
            folder.resolve("out"));
    String table = run.out().replace(" ", "");
    assertTrue(
        table.contains("|wpo|WPO(Sum)|1|0|") && table.contains("|kbo|KBO|0|1|"),
        run.out() + run.err());
  }

  @Test
  void orientsAllThatKboDoesAndMore() {
    Path standard = Prerequisites.publicData("problems/tpdb/ari/TRS_Standard");
    Cli run = Cli.run("orient", PLUGIN, "--order=wpo,kbo", "--json", standard);
    assertEquals(0, run.status(), run.err());
    Set<String> byKbo = oriented(run, "kbo");
    Set<String> byWpo = oriented(run, "wpo");
    assertTrue(byWpo.containsAll(byKbo));
    assertEquals(List.of(43, 47), List.of(byKbo.size(), byWpo.size()));
  }

  private static Set<String> oriented(Cli run, String order) {
    return run.jsonLines().stream()
        .filter(line -> line.get("order").asText().equals(order))
        .filter(line -> line.get("answer").asText().equals("YES"))
        .map(line -> line.get("file").asText())
        .collect(toSet());
  }
}
