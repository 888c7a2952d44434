package termwright.termination.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.symbol;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.orderings.InadmissibleException;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.algebra.ArcticInterpretation.Row;

class ArcticInterpretationTest {
  private static final Symbol S = symbol("s(x)");

  private static final ArcticInterpretation NUMBERS =
      new ArcticInterpretation(
          1,
          Map.of(
              S,
              List.of(new Row(Map.of(-1, 1L, 0, 1L))),
              symbol("p(x)"),
              List.of(new Row(Map.of(-1, 0L, 0, -1L))),
              symbol("f(x, y)"),
              List.of(new Row(Map.of(-1, 0L, 1, 0L))),
              symbol("0"),
              List.of(new Row(Map.of(-1, 0L)))));

  /** s swaps the components and raises one. The second component of p is minus infinity. */
  private static final ArcticInterpretation VECTORS =
      new ArcticInterpretation(
          2,
          Map.of(
              S,
              List.of(new Row(Map.of(-1, 0L, 1, 1L)), new Row(Map.of(0, 0L))),
              symbol("p(x)"),
              List.of(new Row(Map.of(-1, 0L, 0, 0L)), new Row(Map.of()))));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   1 | s(x) -> x            | >
   1 | p(s(x)) -> x         | >=
   1 | p(x) -> x            | none
   1 | s(p(x)) -> x         | >=
   1 | f(x, y) -> x         | none
   1 | f(x, s(y)) -> y      | >
   1 | s(x) -> y            | none
   1 | s(0) -> p(s(s(0)))   | >=
   2 | s(x) -> x            | none
   2 | s(s(x)) -> x         | >
   2 | s(s(x)) -> y         | none
   2 | p(x) -> x            | none
   2 | p(s(s(x))) -> p(x)   | >=
   """)
  void eachOffsetOnTheRightNeedsOneOnTheLeft(int dimension, String text, String relation) {
    Rule rule = rule(text);
    Algebra.Comparison order = (dimension == 1 ? NUMBERS : VECTORS).comparison(BUDGET);
    assertEquals(
        relation,
        order.holds(rule.left(), rule.right(), true)
            ? ">"
            : order.holds(rule.left(), rule.right(), false) ? ">=" : "none");
  }

  @Test
  void itRegardsTheArgumentsWithAFiniteOffsetAndIsNeverStrictlyMonotone() {
    assertTrue(NUMBERS.regards(symbol("f(x, y)"), 1) && VECTORS.regards(S, 0));
    assertFalse(NUMBERS.regards(symbol("f(x, y)"), 0) || NUMBERS.isStrictlyMonotone());
    assertTrue(NUMBERS.lines().contains("[p](x1) = max(0, x1 - 1)"));
  }

  @Test
  void aFunctionStaysInTheDomain() {
    for (Map<Integer, Long> row :
        List.of(Map.of(0, 1L), Map.of(-1, -1L), Map.of(-1, 0L, 1, 0L), Map.of(-1, 0L, -2, 0L))) {
      assertThrows(
          InadmissibleException.class,
          () -> new ArcticInterpretation(1, Map.of(S, List.of(new Row(row)))));
    }
    List<Row> zero = List.of(new Row(Map.of(-1, 0L)));
    assertThrows(InadmissibleException.class, () -> new ArcticInterpretation(2, Map.of(S, zero)));
    assertThrows(
        InadmissibleException.class,
        () -> new ArcticInterpretation(1, Map.of(Symbol.ac("+"), zero)));
    assertThrows(InadmissibleException.class, () -> new ArcticInterpretation(0, Map.of()));
    assertThrows(InadmissibleException.class, () -> new Interpretation(0, Map.of()));
  }
}
