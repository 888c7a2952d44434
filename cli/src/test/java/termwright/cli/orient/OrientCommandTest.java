package termwright.cli.orient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

class OrientCommandTest {
  private static final Path EXAMPLE = Prerequisites.example("example-5.3.tw");

  @Test
  void asksEachOfTheSixOrders() {
    assertEquals(
        List.of("ackbo YES", "steinbach NO", "kv NO", "kv-prime NO", "ackbo-sc YES", "acrpo NO"),
        Cli.run("orient", "--json", EXAMPLE).jsonLines().stream()
            .map(line -> line.get("order").asText() + " " + line.get("answer").asText())
            .toList());
  }

  @Test
  void aNoShowsOnlyTheRulesInConflict() {
    assertEquals(
        "NO\nAC-KBO cannot orient these rules together:\n  a -> b  (line 1)\n  b -> a  (line 3)\n",
        Cli.withInput("a -> b\nc -> d\nb -> a", "orient", "--order=ackbo", "-").out());
  }

  @Test
  void aWrongFileDoesNotStopTheOthers(@TempDir Path folder) throws IOException {
    Path wrong = Files.writeString(folder.resolve("wrong.tw"), "ac +\nf(x -> y\n");
    Cli run = Cli.run("orient", "--order=ackbo", "--json", wrong, EXAMPLE);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("wrong.tw:2:5: expected ')'"), run.err());
    assertEquals("YES", run.jsonLines().get(1).get("answer").asText());
  }

  @Test
  void theEmittedScriptIsSatisfiableExactlyIfThereIsAnOrder() {
    ProcessBuilder z3 = new ProcessBuilder(Prerequisites.program("z3"), "-in");
    String yes = Cli.run("orient", "--emit-smt", "--order=ackbo", EXAMPLE).out();
    String no = Cli.run("orient", "--emit-smt", "--order=kv", EXAMPLE).out();
    assertTrue(Programs.run(z3, yes).out().startsWith("sat"));
    assertTrue(Programs.run(z3, no).out().startsWith("unsat"));
  }

  @Test
  void aDirectoryWithoutProblemsSaysSo(@TempDir Path folder) {
    Cli run = Cli.run("orient", "--order=kbo", folder);
    assertEquals("error: " + folder + ": this directory has no problem files", run.err().strip());
    assertEquals(2, run.status());
  }

  @Test
  void aWrongFormatRefusesTheWholeCall() {
    Cli from = Cli.run("orient", "--from=lisp", EXAMPLE);
    assertEquals("", from.out());
    assertTrue(from.err().startsWith("error: unknown format 'lisp'"), from.err());
    Cli to = Cli.run("convert", "--to=tptp", EXAMPLE);
    assertTrue(to.err().contains("'tptp' is none of tw, ari, xml,"), to.err());
    assertEquals(List.of(2, 2), List.of(from.status(), to.status()));
  }
}
