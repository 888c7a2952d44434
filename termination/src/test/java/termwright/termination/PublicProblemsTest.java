package termwright.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orientation.OrderFamilies;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

/** The default strategy against the answers of the Termination Competition. */
class PublicProblemsTest {
  @Test
  void settlesEveryEquationalProblemWithAKnownAnswer() throws IOException {
    assertEquals(List.of(), unsettled("equational", "tpdb/ari/TRS_Equational", 1, 30_000_000));
  }

  @Test
  void settlesNearlyEveryStandardProblem() throws IOException {
    List<String> unsettled = unsettled("standard", "tpdb/ari/TRS_Standard", 1, 2_000_000);
    assertTrue(unsettled.size() <= 4, unsettled.toString());
  }

  @Test
  void settlesMostOfASampleOfTheWideSet() throws IOException {
    List<String> unsettled = unsettled("wide", "termination-wide", 8, 8_000_000);
    assertTrue(unsettled.size() <= 13, unsettled.toString());
  }

  @Test
  void filteredPolynomialsSettleAProblemThatTheCompetitionLeftOpen() {
    Problem problem =
        Problems.read(
            Prerequisites.publicData(
                "problems/tpdb/ari/TRS_Equational/Mixed_AC/RENAMED-BOOL_complete.ari"));
    TerminationOptions poly =
        TerminationOptions.defaults().withOrder(OrderFamilies.load().named("poly"));
    assertEquals(Answer.YES, Termination.prove(problem, poly, Budget.ofWork(30_000_000)).answer());
  }

  private static List<String> unsettled(String table, String folder, int stride, long work)
      throws IOException {
    List<String> rows =
        Files.readAllLines(Prerequisites.publicData("expected/termination-" + table + ".tsv"));
    List<String> unsettled = new ArrayList<>();
    for (int i = 1; i < rows.size(); i += stride) {
      String[] cells = rows.get(i).split("\t");
      if (!cells[1].equals("open")) {
        Problem problem =
            Problems.read(Prerequisites.publicData("problems/" + folder + "/" + cells[0] + ".ari"));
        TerminationOptions options =
            TerminationOptions.defaults().withThreads(1).withTechniques(Techniques.builtIn());
        Answer answer = Termination.prove(problem, options, Budget.ofWork(work)).answer();
        if (answer == Answer.MAYBE) {
          unsettled.add(cells[0]);
        } else {
          assertEquals(cells[1], answer.name(), cells[0]);
        }
      }
    }
    return unsettled;
  }
}
