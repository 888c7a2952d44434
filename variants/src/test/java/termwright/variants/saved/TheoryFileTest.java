package termwright.variants.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.InputException;
import termwright.term.Symbol;
import termwright.testing.Prerequisites;
import termwright.variants.Method;
import termwright.variants.Theories;
import termwright.variants.theory.RewriteTheory;

class TheoryFileTest {
  private static String text(RewriteTheory theory) {
    return TheoryFile.format(theory);
  }

  private static RewriteTheory load(String text) {
    return TheoryFile.parse("saved", text);
  }

  private static String refusal(String text) {
    return assertThrows(InputException.class, () -> load(text)).getMessage();
  }

  private static void assertSurvives(RewriteTheory theory) {
    RewriteTheory loaded = load(text(theory));
    assertEquals(theory.symbols(), loaded.symbols());
    assertEquals(theory.order().parameters(), loaded.order().parameters());
    assertEquals(theory.convergent(), loaded.convergent());
    assertEquals(theory.normalizing().size(), loaded.normalizing().size());
    assertEquals(theory.rules().size(), loaded.rules().size());
    for (int i = 0; i < theory.rules().size(); i++) {
      assertEquals(theory.rules().get(i).canonical(), loaded.rules().get(i));
    }
  }

  @ParameterizedTest
  @MethodSource("termwright.variants.Theories#names")
  void loadsWhatWasSaved(String name) {
    assertSurvives(Theories.of(name));
  }

  @Test
  void opensAFileOfTheFirstVersion() {
    RewriteTheory theory =
        TheoryFile.read(
            Prerequisites.home().resolve("variants/src/test/resources/version-1.theory"));
    assertEquals(
        List.of(8, 2, true),
        List.of(theory.rules().size(), theory.normalizing().size(), theory.convergent()));
    assertEquals(Symbol.ac("+"), theory.symbols().get(0));
  }

  @Test
  void checksTheOrderWithinTheBudget() {
    Path file = Prerequisites.home().resolve("variants/src/test/resources/version-1.theory");
    assertThrows(LimitReached.class, () -> TheoryFile.read(file, Budget.ofWork(0)));
  }

  @Test
  void keepsOddNames() {
    String equations = "\"a b\"(\"?0\", \"50%+\"(x)) = \"é\"(x)\n\"end\" -> \"rule\"";
    assertSurvives(Theories.find(Problems.parse(equations), Method.AUTO));
  }

  @Test
  void refusesAFileThatIsCutOffAnywhere() {
    String text = text(Theories.of("xor"));
    for (int end = "termwright rewrite theory".length(); end < text.length() - 1; end++) {
      assertTrue(refusal(text.substring(0, end)).contains("cut off"), "after " + end);
    }
  }

  @Test
  void refusesANewerOrChangedFile() {
    String text = text(Theories.of("xor"));
    assertTrue(refusal(text.replace("theory 1", "theory 2")).contains("version 2"));
    assertTrue(refusal(text.replaceFirst("rule \\+.*\n", "")).contains("checksum"));
  }

  @Test
  void acceptsOtherLineEnds() {
    String text = text(Theories.of("xor"));
    assertEquals(8, load("\uFEFF" + text.replace("\n", "\r\n")).rules().size());
  }

  @Test
  void replacesAFileAndLeavesNothingElse(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("theory"), "old");
    TheoryFile.write(file, Theories.of("xor"));
    assertEquals(2, Problems.read(file).equations().size());
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
