package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;
import static termwright.format.Samples.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;

class LimitsTest {
  private static final int LIMIT = 100_000;
  private static final Problem DEEP = read(numeral(LIMIT) + " -> o");
  private static final Problem WIDE =
      read(
          IntStream.range(0, LIMIT + 10)
              .mapToObj(i -> "c" + i % 100)
              .collect(Collectors.joining(" + ", "ac +\n", " -> o")));

  private static String numeral(int depth) {
    return "s(".repeat(depth) + "o" + ")".repeat(depth);
  }

  @ParameterizedTest
  @EnumSource(names = "TPTP", mode = EnumSource.Mode.EXCLUDE)
  void theDeepestTermIsWrittenAndReadBack(Format format) {
    assertTrue(read(Problems.write(DEEP, format)).rules().containsAll(DEEP.rules()));
  }

  @ParameterizedTest
  @EnumSource(names = {"TW", "ARI", "MAUDE"})
  void aSumIsNotDeep(Format format) {
    Rule rule = read(Problems.write(WIDE, format)).rules().get(0);
    assertEquals(WIDE.rules().get(0), rule);
    assertEquals(LIMIT + 10, ((Application) rule.left()).width());
  }

  @Test
  void oneLevelMoreIsRefused() {
    assertEquals(
        "file:1:200002: the term is nested deeper than the limit of 100,000",
        refusal(numeral(LIMIT + 1) + " -> o"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "§(",
        "a = §- ",
        "(format TRS)(rule §(f ",
        "(RULES §f(",
        "cnf(a, b, §(",
        "equations: §<",
        "functions: f/2 equations: §f{x}",
        "equation §(",
        "f/1.\n=== Equational Theory\n§f(",
        "fmod M is op -_ : S -> S . eq §- § . endfm",
        "<problem><trs><rules><rule><lhs>§<funapp><name>f</name><arg>",
        "equations: <§x,§x> = x"
      })
  void endlessNestingIsRefusedInEachFormat(String template) {
    String[] parts = (template + "§").split("§", -1);
    String message = refusal(parts[0] + parts[1].repeat(LIMIT + 2) + parts[2]);
    assertTrue(message.endsWith("deeper than the limit of 100,000"), message);
  }

  @Test
  void aFileOfMoreThan64MegabytesIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("large.tw");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    assertEquals(
        file + ": the file is larger than the limit of 64 MB",
        assertThrows(InputException.class, () -> Problems.read(file)).getMessage());
  }

  @Test
  void aBinaryFileIsRefused() {
    assertTrue(refusal("PK\3\4").startsWith("file:1:3: this is a binary file"));
  }

  @Test
  void abbreviationsAndMacrosCannotExplode() {
    String doubling = "let x = (x, x) in ".repeat(60);
    assertTrue(
        refusal("equation forall x: t; " + doubling + "x = x.").contains("'let' expands past"));
    assertTrue(
        refusal("def M() { expand M(). expand M(). } expand M().").contains("macros expand past"));
  }
}
