package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;

class PublishedAnswersTest {
  @TempDir Path scratch;

  private Cli run(String table) throws IOException {
    Path problems = Files.createDirectories(scratch.resolve("set/small"));
    Files.writeString(problems.resolve("a.tw"), "f(x) -> x\n");
    Files.writeString(problems.resolve("b.1.tw"), "a -> a\n");
    Files.writeString(problems.resolve("c.tw"), "a -> b\n");
    Path file =
        Files.writeString(
            scratch.resolve("answers.tsv"), table.replace(' ', '\t').replace(";", "\r\n"));
    return Cli.run(
        "experiment",
        "termination",
        problems,
        "--out",
        scratch.resolve("out"),
        "--published",
        file);
  }

  @Test
  void theirAnswersStandBesideOursAndAContradictionIsNamed() throws IOException {
    Cli run =
        run(
            "problem terminates one two;small/a YES yes MAYBE;small/b.1 NO no YES;other/c YES yes YES;");
    List<String> lines = Files.readAllLines(scratch.resolve("out/table.csv"));
    assertTrue(
        lines.get(0).endsWith("known: yes,known: no,one: yes,one: no,two: yes,two: no"),
        lines::toString);
    assertTrue(lines.get(1).endsWith(",1,1,1,0,1,0"), lines::toString);
    assertTrue(run.out().contains("which has 2 of these problems"), run::toString);
    assertTrue(run.err().contains("The NO for b.1.tw contradicts answers.tsv"), run::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   name,one                   | answers.tsv:1: expected 'problem'
   problem one;a YES NO       | answers.tsv:2: expected 2 cells
   problem one;a no           | answers.tsv:2: expected YES, NO or MAYBE
   problem one;a YES;;a NO    | answers.tsv:4: a has two rows
   """)
  void aMalformedTableIsRefusedBeforeAnyWork(String table, String message) throws IOException {
    Cli run = run(table);
    assertTrue(run.status() == 2 && run.err().contains(message), run::toString);
    assertFalse(Files.exists(scratch.resolve("out")));
  }
}
