package termwright.orderings.hardness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.problem.InputException;
import termwright.term.Rule;

class DimacsReaderTest {
  @Test
  void readsClausesAcrossLinesAndStopsAtThePercentSign() {
    Cnf formula =
        DimacsReader.parse(
            "f.cnf", "c a comment\n\np  cnf 3 3\n1 -2\nc another\n 3 0 2 2 0 0\n%\n0\n");
    assertEquals(List.of(List.of(1, -2, 3), List.of(2), List.of()), formula.clauses());
  }

  @Test
  void example66IsTheRuleOfItsClause() {
    Rule expected =
        Problems.parse(
                """
                ac +
                (b(b(c + c)) + p1(b(d1)) + a(e1_0(e1_1(c))) + p2(e1_1(e1_2(c))) + p3(e1_2(e1_0(c)))) -> (
                 b(c) + b(c) + b(p1(d1)) + a(e1_0(e1_0(c))) + p2(e1_1(e1_1(c))) + p3(e1_2(e1_2(c))))
                """)
            .rules()
            .get(0);
    List<Rule> rules = Problems.parse("p cnf 3 1\n1 -2 -3 0\n").rules();
    assertEquals(expected, rules.get(7));
    assertEquals(7 + 1 + 3 + 2, rules.size());
  }

  @Test
  void doesNotMistakeRulesForComments() {
    assertEquals(1, Problems.parse("c -> p\n").rules().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          p cnf 2          | f.cnf:1:1: expected the header 'p cnf ATOMS CLAUSES'
          p cnf 2 1;1 3 0  | f.cnf:2:3: expected a literal from -2 to 2, but found '3'
          p cnf 2 1;1 x 0  | f.cnf:2:3: expected a literal from -2 to 2, but found 'x'
          p cnf 2 1;1 -2   | f.cnf:2:3: the last clause does not end with 0
          c;p cnf 2 2;1 0  | f.cnf:2:1: the header announces 2 clauses, but the file has 1
          """)
  void namesThePlaceAndCauseOfAFault(String text, String message) {
    assertEquals(
        message,
        assertThrows(
                InputException.class, () -> DimacsReader.parse("f.cnf", text.replace(';', '\n')))
            .getMessage());
  }
}
