package termwright.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/** What the commands write for ProVerif, it loads. */
class ProverifLibrariesTest {
  private static final String BOOLEAN =
      """
      fun sign(t, t): t.
      reduc forall x: t, y: t; verify(sign(x, y), x, y) = true.
      reduc neg(true) = false; neg(false) = true.
      """;

  private static Cli write(String command, String example) {
    return Cli.run(command, Prerequisites.example(example + ".tw"), "--to", "proverif");
  }

  @ParameterizedTest
  @CsvSource({
    "fvp, toy-1, new variable",
    "fvp, toy-2, variable on the right",
    "fvp, toy-3, hangs",
    "fvp, old-dh-weak, hangs",
    "convert, group, not confluent",
    "complete, group, variants never end",
    "fvp, xor, associativity"
  })
  void whatItWouldRejectOrHangOnIsRefusedWithTheReason(
      String command, String example, String reason) {
    Cli run = write(command, example);
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(reason), run.err());
  }

  @Test
  void trueAndFalseAreProverifsOwn() {
    String out = Cli.run("convert", "-e", BOOLEAN, "--to", "proverif").out();
    assertTrue(out.contains("x, y) = true.") && out.contains("neg(true) = false"), out);
    assertFalse(out.contains("const"), out);
  }

  @Test
  void aBlockGetsTheAttributeThatItNeeds() {
    Cli run =
        Cli.run(
            "convert",
            "-e",
            "m(f(x), x) = m(g(x), c); n(g(x), x) = n(f(x), c)",
            "--to",
            "proverif");
    assertTrue(run.out().endsWith("n(f(x), c) [convergent].\n"), run.out() + run.err());
  }

  @Test
  void proverifLoadsEachLibraryThatIsWrittenForAnExample(@TempDir Path folder) throws IOException {
    String proverif = Prerequisites.optionalProgram("proverif");
    Path model = Files.writeString(folder.resolve("model.pv"), "process 0");
    Cli linear =
        Cli.run("fvp", "-e", "dh(x, pk(y)) = dh(y, pk(x)); ok(x, x) = true", "--to", "proverif");
    assertEquals(0, linear.status(), linear.err());
    Set<String> libraries =
        new LinkedHashSet<>(
            List.of(linear.out(), Cli.run("convert", "-e", BOOLEAN, "--to", "proverif").out()));
    for (String example : List.of("h", "blind-signature", "protocols/sponge")) {
      assertEquals(0, write("fvp", example).status(), example);
      libraries.add(write("fvp", example).out());
    }
    Cli.run("convert", Prerequisites.example(""), "--to", "proverif", "--json").jsonLines().stream()
        .filter(report -> report.has("text"))
        .forEach(report -> libraries.add(report.get("text").asText()));
    for (String text : libraries) {
      Path library = Files.writeString(folder.resolve("library.pvl"), text);
      Programs.Run run =
          Programs.run(
              new ProcessBuilder(proverif, "-lib", library.toString(), model.toString()), "");
      assertEquals(0, run.status(), text + run.out());
    }
  }
}
