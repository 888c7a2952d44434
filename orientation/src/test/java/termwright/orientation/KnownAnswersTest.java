package termwright.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

/** Answers that a separate encoding has found with Z3. */
class KnownAnswersTest {
  @ParameterizedTest
  @CsvSource({
    "example-3.2, ackbo steinbach ackbo-sc acrpo",
    "example-4.3, kv kv-prime",
    "example-5.11, ackbo steinbach kv kv-prime ackbo-sc acrpo",
    "example-5.3, ackbo ackbo-sc",
    "example-7.3-reversed, ackbo steinbach kv kv-prime ackbo-sc",
    "example-7.3, ackbo-sc acrpo",
    "example-8.3, ackbo-sc",
    "example-9.1, ackbo steinbach kv kv-prime ackbo-sc",
    "lankford, ackbo steinbach kv kv-prime ackbo-sc"
  })
  void thePapersExamples(String name, String orienting) {
    for (OrderFamily family : Asking.SIX) {
      boolean expected = List.of(orienting.split(" ")).contains(family.name());
      assertEquals(
          expected ? Answer.YES : Answer.NO,
          Asking.orient(Asking.example(name), family.name()).answer(),
          family.name());
    }
  }

  @Test
  void example511NeedsAPartialPrecedence() {
    SearchOptions total = SearchOptions.defaults().withTotal(true);
    assertEquals(Answer.NO, Asking.orient(Asking.example("example-5.11"), "ackbo", total).answer());
  }

  @ParameterizedTest
  @CsvSource({
    "orient-equational, ari/TRS_Equational, .ari, 76",
    "orient-equational, xml/TRS_Equational, .xml, 76",
    "orient-standard, ari/TRS_Standard, .ari, 192"
  })
  void thePublicProblems(String table, String folder, String extension, int count)
      throws IOException {
    List<String> rows = Files.readAllLines(Prerequisites.publicData("expected/" + table + ".tsv"));
    Path problems = Prerequisites.publicData("problems/tpdb/" + folder);
    String[] orders = rows.get(0).split("\t");
    assertEquals(count, rows.size() - 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Problem problem = Problems.read(problems.resolve(cells[0] + extension));
      for (int i = 1; i < cells.length; i++) {
        assertEquals(
            Answer.valueOf(cells[i]),
            Asking.orient(problem, orders[i]).answer(),
            cells[0] + " " + orders[i]);
      }
    }
  }
}
