package termwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import termwright.cli.frame.Console;
import termwright.format.Problems;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.testing.Prerequisites;
import termwright.testing.ReleasedApi;

/** The commands of each release still exist, and what it stored still opens. */
class ReleasedUseTest {
  /** Written by version 0.1.0. These files must never be changed. */
  private static final Path STORED = Prerequisites.home().resolve("compat/stored/0.1.0");

  @Test
  void eachCommandKeepsItsOptions() throws IOException {
    CommandLine root = Main.commandLine(Console.system(), "");
    List<Path> releases = ReleasedApi.files("commands.txt");
    assertFalse(releases.isEmpty());
    for (Path release : releases) {
      ReleasedApi.read(release)
          .forEach(
              (command, option) ->
                  assertNotNull(
                      root.getSubcommands().get(command).getCommandSpec().findOption(option),
                      command + " " + option));
    }
  }

  @Test
  void aTwFileKeepsItsMeaning() throws IOException {
    Path file = STORED.resolve("converted.tw");
    assertEquals(
        Files.readString(STORED.resolve("converted.ari")),
        Cli.run("convert", file, "--to", "ari").out());
    Problem problem = Problems.read(file);
    assertEquals(
        new OrderHints(List.of(List.of("inv", "*", "1")), Map.of("inv", 0L)), problem.hints());
    assertEquals(
        List.of(true, false, true, false),
        Lists.transform(problem.statements(), Statement::isRule));
  }

  @Test
  void savedTheoriesAnswerQuestions() {
    assertEquals(
        "7", Cli.run("variants", "-t", STORED.resolve("xor.theory"), "x + y", "--count").answer());
    Path notConvergent = STORED.resolve("toy-2.theory");
    assertEquals("YES", Cli.run("equal", "-t", notConvergent, "g(a, b)", "f(a, a, c)").answer());
    assertEquals("NO", Cli.run("equal", "-t", notConvergent, "g(a, b)", "g(b, b)").answer());
  }

  @Test
  void theResultsOfAnExperimentGiveTheirTable(@TempDir Path out) throws IOException {
    Path stored = STORED.resolve("termination");
    Cli run = Cli.run("experiment", "merge", stored, "--out", out);
    assertEquals(0, run.status(), run.err());
    assertEquals(
        Files.readAllLines(stored.resolve("table.csv")),
        Files.readAllLines(out.resolve("table.csv")));
    assertEquals(results(stored), results(out));
  }

  private static List<JsonNode> results(Path folder) throws IOException {
    return new Cli(0, Files.readString(folder.resolve("results.jsonl")), "").jsonLines();
  }
}
