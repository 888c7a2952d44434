package termwright.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;

/** Runs each benchmark once, to keep it alive. It asserts nothing about time. */
class BenchmarksTest {
  @TempDir Path folder;

  private static String run(Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertEquals(
        0, Main.commandLine().setOut(writer).setErr(writer).execute(words), text::toString);
    return text.toString();
  }

  private static Path built(String file) {
    Path path = Prerequisites.home().resolve(file);
    Prerequisites.require(Files.exists(path), "needs " + file + ", which mvn package builds");
    return path;
  }

  @Test
  void theSuiteRuns() throws IOException {
    Path json = folder.resolve("jmh.json");
    run("jmh", "--once", "-p", "size=3", "-p", "theory=xor", "--json", json);
    JsonNode results = new ObjectMapper().readTree(json.toFile());
    assertEquals(10, results.findValuesAsText("benchmark").stream().distinct().count());
  }

  @Test
  void aPluginIsMeasuredWithNoNewCode() {
    Path plugin = built("examples/wpo-plugin/target/wpo.jar");
    String table =
        run(
            "jmh",
            "Comparison|Search|Completing",
            "--once",
            "--plugin",
            plugin,
            "--order",
            "wpo",
            "-p",
            "size=10",
            "-p",
            "theory=group");
    assertEquals(3, table.lines().filter(row -> row.contains("order=wpo")).count(), table);
  }

  @Test
  void thePeersAgreeWithUs() throws IOException {
    List.of("maude", "z3", "taskset").forEach(Prerequisites::program);
    Prerequisites.require(Runtime.getRuntime().availableProcessors() > 1, "needs two cores");
    built("cli/target/dist/bin/termwright");
    Path json = folder.resolve("peers.json");
    String table = run("peers", "--once", "--json", json);
    assertEquals(8, new ObjectMapper().readTree(json.toFile()).size());
    assertTrue(table.contains("| Product of 10 numerals | Maude |"), table);
  }
}
