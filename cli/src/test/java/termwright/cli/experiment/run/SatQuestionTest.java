package termwright.cli.experiment.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.experiment.results.Lines;
import termwright.orderings.hardness.Cnf;

class SatQuestionTest {
  @ParameterizedTest
  @CsvSource({"YES, p1, +, YES", "YES, +, p1, ERROR", "NO, p1, +, ERROR", "MAYBE, p1, +, MAYBE"})
  void anAnswerThatTheFormulaRefutesBecomesAnError(
      String answer, String above, String below, String checked) {
    ObjectNode json = Lines.JSON.createObjectNode().put("answer", answer);
    json.putObject("parameters").putArray("precedence").addArray().add(above).add(below);
    new SatQuestion(new Cnf(List.of(List.of(1)))).check(json, true, Duration.ofMinutes(1));
    assertEquals(checked, json.path("answer").asText());
    assertEquals(checked.equals("YES"), json.path("checked").asBoolean());
  }
}
