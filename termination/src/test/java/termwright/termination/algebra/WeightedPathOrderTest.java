package termwright.termination.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.orderings.InadmissibleException;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.algebra.WeightedPathOrder.Collapsed;
import termwright.termination.algebra.WeightedPathOrder.Ranked;

class WeightedPathOrderTest {
  private static final Symbol F = symbol("f(x, y)");
  private static final Symbol S = symbol("s(x)");
  private static final Symbol A = symbol("a");

  private static Interpretation sums() {
    return new Interpretation(1, Map.of()).withSums(List.of(F, S, A));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   f(s(x), y) -> f(x, s(y)) | >
   f(x, s(y)) -> f(s(x), y) | none
   f(x, y) -> s(x)          | >
   s(f(x, y)) -> f(s(x), y) | none
   s(x) -> f(x, x)          | none
   s(x) -> x                | >
   x -> a                   | >=
   f(x, y) -> f(a, y)       | >=
   a -> x                   | none
   """)
  void weightsComeFirstAndThenThePath(String text, String relation) {
    Rule rule = rule(text);
    Algebra.Comparison order =
        new WeightedPathOrder(
                sums(),
                Map.of(
                    F,
                    new Ranked(2, List.of(0, 1)),
                    S,
                    new Ranked(1, List.of(0)),
                    A,
                    new Ranked(0, List.of())))
            .comparison(BUDGET);
    assertEquals(
        relation,
        order.holds(rule.left(), rule.right(), true)
            ? ">"
            : order.holds(rule.left(), rule.right(), false) ? ">=" : "none");
  }

  @Test
  void aComparedArgumentIsNeverHeavierThanItsTerm() {
    Interpretation constant =
        new Interpretation(1, Map.of(S, List.of(Maximum.of(Polynomial.of(1, Monomial.ONE)))));
    assertThrows(
        InadmissibleException.class,
        () -> new WeightedPathOrder(constant, Map.of(S, new Ranked(0, List.of(0)))));
    WeightedPathOrder blind = new WeightedPathOrder(constant, Map.of(S, new Ranked(0, List.of())));
    assertFalse(blind.regards(S, 0) || blind.isStrictlyMonotone());
    assertTrue(new WeightedPathOrder(constant, Map.of(S, new Collapsed(0))).regards(S, 0));
    assertTrue(new WeightedPathOrder(sums(), Map.of(S, new Ranked(0, List.of()))).regards(S, 0));
  }

  @Test
  void aRoleFitsItsSymbol() {
    for (WeightedPathOrder.Role role :
        List.of(
            new Ranked(0, List.of(0, 0)),
            new Ranked(-1, List.of()),
            new Collapsed(2),
            new Collapsed(-1))) {
      assertThrows(
          InadmissibleException.class, () -> new WeightedPathOrder(sums(), Map.of(F, role)));
    }
    assertThrows(
        InadmissibleException.class,
        () -> new WeightedPathOrder(sums(), Map.of(Symbol.ac("+"), new Collapsed(0))));
  }

  @Test
  void eachSideConditionOfThePathOrderCounts() {
    Interpretation maxima =
        new Interpretation(
                1,
                Map.of(
                    F,
                    List.of(
                        Maximum.of(
                            Polynomial.of(1, Monomial.of(0)), Polynomial.of(1, Monomial.of(1))))))
            .withSums(List.of(S, A));
    WeightedPathOrder order =
        new WeightedPathOrder(
            maxima,
            Map.of(
                F,
                new Ranked(2, List.of(0, 1)),
                S,
                new Ranked(0, List.of(0)),
                A,
                new Ranked(1, List.of())));
    assertTrue(order.isStrictlyMonotone());
    for (Rule rule : rules("x -> a; x -> s(x); f(s(x), y) -> f(x, f(s(x), y))")) {
      assertFalse(order.comparison(BUDGET).holds(rule.left(), rule.right(), false), rule::toString);
    }
    Algebra.Comparison collapsing =
        new WeightedPathOrder(maxima, Map.of(S, new Collapsed(0))).comparison(BUDGET);
    assertTrue(collapsing.holds(rule("s(x) -> x").right(), rule("s(x) -> x").left(), false));
  }
}
