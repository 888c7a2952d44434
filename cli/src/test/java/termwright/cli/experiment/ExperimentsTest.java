package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.Prerequisites.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;
import termwright.cli.Plugins;
import termwright.cli.experiment.results.Experiment;
import termwright.testing.Prerequisites;

/** Each experiment gives its table. */
class ExperimentsTest {
  @TempDir Path scratch;
  private Folder out;

  @BeforeEach
  void nameTheFolder() {
    out = new Folder(scratch.resolve("out"));
  }

  @Test
  void orientabilityOnThePublicProblems() {
    Cli cli =
        out.run(
            "orientability",
            "--jobs=1",
            Prerequisites.publicData("problems/tpdb/ari/TRS_Equational"));
    assertEquals(0, cli.status(), cli.err());
    assertEquals(456, out.items().size());
    assertEquals(List.of("9", "4", "8", "8", "12", "24", "27"), out.column("yes"));
    assertEquals(List.of("32", "23", "30", "30", "37", "63", "72"), out.column("paper: yes"));
    assertTrue(cli.out().startsWith(out.text("table.md")));
  }

  @Test
  void dependencyPairsProveMoreThanTheOrderAlone() {
    out.run(
        "ac-dp",
        "--jobs=1",
        "--order=ackbo",
        example("example-8.3.tw"),
        example("looping/swap.tw"));
    assertEquals("NO", Cli.run("orient", "--order=ackbo", example("example-8.3.tw")).answer());
    assertEquals("YES", out.answers().get("example-8.3.tw ackbo"));
    assertEquals(List.of("1", "1"), out.column("yes"));
    assertEquals(List.of("66", ""), out.column("paper: yes"));
  }

  @Test
  void completionTakesTheOrdersOfPlugIns() throws IOException {
    Path plugin = Plugins.offering(scratch.resolve("plugin"), Plugins.Mine.class);
    Cli cli =
        out.run(
            "completion",
            "--jobs=1",
            "--json",
            "--plugin",
            plugin,
            "--order=mine,acrpo",
            example("group.tw"));
    assertEquals(List.of("mine", "acrpo", "total"), out.column("order"));
    assertEquals(List.of("", "28", ""), out.column("paper: yes"));
    assertEquals(
        List.of(10, 10), cli.jsonLines().stream().map(line -> line.path("rules").size()).toList());
    assertTrue(out.text("table.md").contains("normalized completion"));
  }

  @Test
  void fvpStandsBesideTableI() {
    out.run("fvp", "--jobs=1", example("toy-3.tw"), example("xor.tw"));
    assertEquals(List.of("no", "yes", ""), out.column("conv."));
    assertEquals("8", out.column("kept").get(1));
    assertEquals(List.of("5", "8", ""), out.column("paper: kept"));
    assertTrue(Long.parseLong(out.column("generated").get(1)) > 0);
  }

  @Test
  void terminationCountsProofsAndLoopsByFolder() {
    out.run("termination", "--jobs=1", example("example-5.3.tw"), example("looping/swap.tw"));
    assertEquals(List.of(".", "looping", "total"), out.column("folder"));
    assertEquals(List.of("1", "0", "1"), out.column("yes"));
    assertEquals(List.of("0", "1", "1"), out.column("no"));
  }

  @Test
  void hardnessChecksEachAnswerAgainstItsFormula() {
    Cli cli = out.run("hardness", "--jobs=1", "--atoms=3,4", "--samples=4", "--seed=2");
    assertEquals(0, cli.status(), cli.err());
    assertEquals(List.of("16 of 16", "16 of 16", "32 of 32"), out.column("checked"));
    assertEquals(Set.of("YES", "NO"), Set.copyOf(out.answers().values()));
    ProblemSet again = ProblemSet.randomFormulas(List.of(4), 1, 2, scratch);
    assertEquals(
        Map.of("formulas/atoms-04-1.cnf", out.text("formulas/atoms-04-1.cnf")), again.generated());
    assertNotEquals(
        again.generated(), ProblemSet.randomFormulas(List.of(4), 1, 3, scratch).generated());
  }

  @Test
  void anotherSolverIsAskedAndRecorded() {
    Prerequisites.program("z3");
    out.run("orientability", "--solver=z3", "--order=ackbo", "--total", example("example-5.11.tw"));
    assertEquals(Map.of("example-5.11.tw ackbo", "NO"), out.answers());
    JsonNode header = out.lines().get(0);
    assertEquals("z3", header.at("/options/solver").asText());
    assertEquals(Runtime.getRuntime().availableProcessors(), header.at("/machine/cores").asInt());
  }

  @ParameterizedTest
  @CsvSource({"ORIENTABILITY, 11", "AC_DP, 11", "COMPLETION, 9", "FVP, 20", "TERMINATION, 17"})
  void eachHasItsOwnProblems(Experiment experiment, int least) {
    assertTrue(ProblemSet.examples(experiment).sources().size() >= least);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nothing | unknown experiment",
        "fvp --order=kv | --order does not apply",
        "hardness --order=acrpo | hold only for",
        "hardness --atoms=2 | --atoms must be",
        "orientability --order=mine | unknown order",
        "orientability --shard=4/3 | a shard is I/N",
        "orientability --shards=3 | needs --slurm",
        "orientability no-such-folder | no such file",
        "merge | needs the output folders"
      })
  void aWrongCallLeavesNoFolder(String arguments, String reason) {
    Cli cli = out.run((Object[]) arguments.split(" "));
    assertEquals(2, cli.status());
    assertTrue(cli.err().contains(reason), cli.err());
    assertFalse(Files.exists(out.path()));
  }
}
