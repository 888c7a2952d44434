package termwright.cli;

import static java.util.stream.Collectors.joining;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC",
        "JDK_JAVA_OPTIONS='-Xss2m \"-XX:+UseG1GC\"'",
        "JDK_JAVA_OPTIONS=@options",
        "_JAVA_OPTIONS=-XX:+UseSerialGC",
        "TERMWRIGHT_OPTS=-XX:+UseG1GC",
        "TERMWRIGHT_OPTS=-XX:Flags=flags",
        "TERMWRIGHT_OPTS=-Xmx24m",
        "JAVA_TOOL_OPTIONS=-Xms512m TERMWRIGHT_OPTS=-Xmx512m",
        "_JAVA_OPTIONS='-Xms512m -Xmn400m' TERMWRIGHT_OPTS=-Xmx512m"
      })
  void theLauncherAndItsWorkersGiveWayToTheOptionsOfTheUser(String setting) {
    String script =
        """
        echo -XX:+UseSerialGC > options; echo +UseSerialGC > flags
        out=$(mktemp -d -p .)
        %s ./tw experiment orientability "$INSTALLED/examples/example-5.3.tw" --jobs 2 \\
          --order ackbo,acrpo --out "$out" >&2 && grep -c '"answer":"\\(YES\\|NO\\)"' "$out/results.jsonl"
        """;
    Run run = shell(script.formatted(setting));
    assertEquals("2\n", run.out(), run.err());
  }

  /** Each Java is a script, which notes each archive that it makes. */
  @Test
  void twoJavasKeepTheirArchivesUntilTheJarsChange() {
    String script =
        """
        cp -R "$INSTALLED" copy; rm -f copy/lib/*.jsa
        for jdk in one two; do
          mkdir -p $jdk/bin
          cat > $jdk/bin/java <<'END'
        #!/bin/sh
        for word; do
          case $word in -XX:ArchiveClassesAtExit=*) echo classes > "${word#*=}"; echo "$0" >> made ;; esac
        done
        END
          chmod +x $jdk/bin/java
        done
        start() { JAVA_HOME=$1 copy/bin/termwright; }
        report() { echo $(cat made) $(ls copy/lib/*.jsa | wc -l); }
        start one; start two; TZ=JST-9 start one; start two; report
        touch -t 200101010000 copy/lib/termwright-cli.jar; start two; report
        """;
    assertEquals(
        "one/bin/java two/bin/java 2\none/bin/java two/bin/java two/bin/java 1\n",
        shell(script).out());
  }

  /** Without carriage returns, the command interpreter of Windows may miss a label. */
  @Test
  void hasALauncherForWindowsWithItsLineEnds() throws IOException {
    String script = Files.readString(installed.resolve("bin/termwright.cmd"));
    assertEquals(script.lines().map(line -> line + "\r\n").collect(joining()), script);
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
