package termwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/** The release archive, unpacked into a path with a space and run through a link from elsewhere. */
class ReleaseIT {
  private static final String VERSION = System.getProperty("termwright.version");

  @TempDir static Path scratch;
  private static Path installed;

  @BeforeAll
  static void install() throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("my tools"));
    Path archive = Prerequisites.home().resolve("cli/target/termwright-" + VERSION + ".tar.gz");
    ProcessBuilder tar =
        new ProcessBuilder("tar", "xzf", archive.toString(), "-C", folder.toString());
    assertEquals(0, Programs.run(tar, "").status());
    installed = folder.resolve("termwright-" + VERSION);
    try (Stream<Path> top = Files.list(folder)) {
      assertEquals(List.of(installed), top.toList());
    }
    Files.createSymbolicLink(
        scratch.resolve("tw"), scratch.relativize(installed.resolve("bin/termwright")));
  }

  private static Run shell(String script) {
    ProcessBuilder shell = new ProcessBuilder("bash", "-c", script).directory(scratch.toFile());
    shell.environment().put("INSTALLED", installed.toString());
    return Programs.run(shell, "");
  }

  private static void assertAnswers(String expected, Run run) {
    assertEquals(0, run.status(), run.err());
    assertEquals(expected, run.out().lines().findFirst().orElse(""));
    assertEquals("", run.err());
  }

  @Test
  void answers() {
    assertAnswers("termwright " + VERSION, shell("./tw --version"));
    assertAnswers("YES", shell("./tw orient --order ackbo \"$INSTALLED/examples/example-5.3.tw\""));
    assertAnswers("YES", shell("./tw fvp - < \"$INSTALLED/examples/dh.tw\""));
  }

  @Test
  void runsAnExperimentOnItsOwnExamples() throws IOException {
    assertAnswers("**Orientability**", shell("./tw experiment orientability --order kv --out run"));
    assertTrue(Files.readString(scratch.resolve("run/report.html")).contains("example-5.3.tw"));
  }

  @Test
  void readsUnicodeArgumentsAndPathsInAnyLocale() {
    String script =
        """
        op=$'\\xe2\\x8a\\x95'
        printf 'ac %s\\nx %s x -> 0\\n' $op $op > "my $op.tw"
        LC_ALL=C ./tw normalize -t "my $op.tw" "a $op b $op a"
        """;
    assertEquals("YES\n0 ⊕ b\n", shell(script).out());
  }

  @Test
  void stopsWhenNobodyReads() {
    String subject = "f($(seq -s, -f a%g 40))";
    Run run =
        shell("./tw match --timeout 1000 --ac f 'f(xs___, ys___)' \"" + subject + "\" | head -1");
    assertAnswers("YES", run);
  }

  @Test
  void completesCommandsInTheShell() {
    String script =
        """
        source "$INSTALLED/completion/termwright.bash"
        COMP_WORDS=(termwright orie); COMP_CWORD=1; COMP_LINE='termwright orie'
        _complete_termwright; echo "${COMPREPLY[@]}"
        """;
    assertEquals("orient\n", shell(script).out());
  }

  @Test
  void listsItsLibrariesWithTheirLicences() throws IOException {
    String list = Files.readString(installed.resolve("THIRD-PARTY.txt"));
    for (String library : List.of("guava", "sat4j", "ojalgo", "picocli", "jackson")) {
      assertTrue(
          list.lines().anyMatch(line -> line.strip().startsWith("(") && line.contains(library)),
          library);
    }
  }
}
