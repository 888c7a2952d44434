package termwright.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/**
 * Holds the README and the docs to the product. In a {@code console} block, each {@code $} line is
 * run by the shell and must print the lines after it, where {@code ...} stands for any lines. A
 * {@code java} block is either a program, which is run, or an excerpt of a compiled example.
 */
class ManualIT {
  private static final Path HOME = Prerequisites.home();
  private static final Path BUILD = HOME.resolve("cli/target/dist");
  private static final String LIBRARIES =
      BUILD.resolve("lib") + "/*" + File.pathSeparator + HOME.resolve("testkit/target/classes");

  @TempDir Path scratch;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(HOME.resolve("docs"))) {
      Stream<Path> sorted = docs.filter(page -> page.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(HOME.resolve("README.md")), sorted).toList();
    }
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map((MatchResult m) -> m.group(1))
        .toList();
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return all("(?ms)^```" + language + "\n(.*?)^```$", Files.readString(page));
  }

  @TestFactory
  List<DynamicTest> commandsPrintWhatThePagesShow() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
      Files.createSymbolicLink(folder.resolve("termwright"), BUILD.resolve("bin/termwright"));
      Files.createSymbolicLink(folder.resolve("examples"), HOME.resolve("examples"));
      for (String block : blocks(page, "console")) {
        for (String exchange : block.substring(2).split("(?m)^\\$ ")) {
          String[] parts = exchange.split("(?<!\\\\)\n", 2);
          tests.add(
              dynamicTest(
                  page.getFileName() + ": " + parts[0], () -> run(folder, parts[0], parts[1])));
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void run(Path folder, String command, String shown) {
    Stream.of("z3", "cvc5", "maude")
        .filter(
            p ->
                command.matches("(?s).*[ =]" + p + "\\b.*")
                    && !command.matches("(?s).*--(to|from) maude[^|]*"))
        .forEach(Prerequisites::program);
    Run run =
        Programs.run(
            new ProcessBuilder("sh", "-c", "exec 2>&1\n" + command).directory(folder.toFile()), "");
    String expected =
        shown
            .stripTrailing()
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*?)"
                        : Pattern.quote(line.stripTrailing() + "\n"))
            .collect(joining());
    String actual =
        run.out()
            .stripTrailing()
            .lines()
            .map(line -> line.stripTrailing() + "\n")
            .collect(joining());
    assertTrue(
        withoutTimes(actual).matches(withoutTimes(expected)), command + " printed:\n" + run.out());
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\"seconds\":[0-9.]+", "\"seconds\":0");
  }

  @Test
  void codeSamplesRun() throws IOException {
    String compiled = compiledExamples();
    int programs = 0;
    for (Path page : pages()) {
      for (String sample : blocks(page, "java")) {
        if (!sample.contains("void main(")) {
          assertTrue(
              compiled.contains(squeezed(sample)),
              page + " has code that no example has:\n" + sample);
          continue;
        }
        Path source = Files.writeString(scratch.resolve("Sample" + programs++ + ".java"), sample);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder program = new ProcessBuilder(java, "-cp", LIBRARIES, source.toString());
        Run run = Programs.run(program.directory(HOME.toFile()), "");
        assertEquals(0, run.status(), page + ": " + run.err());
        assertTrue(
            Files.readString(page).contains(run.out()), page + " does not show:\n" + run.out());
      }
    }
    assertTrue(programs > 0);
  }

  private static String compiledExamples() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(HOME.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        sources.append(squeezed(Files.readString(file)));
      }
    }
    return sources.toString();
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(HOME.resolve("README.md"));
    for (Path page : pages()) {
      for (String link : all("]\\(((?!http)[\\w./-]+\\.\\w+)[#)]", Files.readString(page))) {
        assertTrue(Files.exists(page.resolveSibling(link)), page + " links to " + link);
      }
      assertTrue(
          page.endsWith("README.md") || readme.contains("docs/" + page.getFileName()),
          page.toString());
    }
  }

  @Test
  void theTableOfThePapersNamesRealClasses() throws IOException {
    List<String> files;
    try (Stream<Path> paths = Files.walk(HOME)) {
      files = paths.map(path -> String.valueOf(path.getFileName())).toList();
    }
    String table = Files.readString(HOME.resolve("docs/papers.md"));
    for (String name : all("`([A-Z][a-z]\\w+)[`.]", table)) {
      assertTrue(files.contains(name + ".java"), name);
    }
  }
}
