package termwright.termination.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import termwright.orderings.InadmissibleException;
import termwright.term.Axioms;
import termwright.term.Symbol;

class InterpretationTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol K = Symbol.of("k", 2, Axioms.C);

  /** axy + bx + cy + d. */
  private static Polynomial mixed(int a, int b, int c, int d) {
    return Polynomial.of(a, Monomial.of(0, 1))
        .plus(Polynomial.of(b, Monomial.of(0)))
        .plus(Polynomial.of(c, Monomial.of(1)))
        .plus(Polynomial.of(d, Monomial.ONE));
  }

  private static Interpretation of(Symbol symbol, Polynomial... alternatives) {
    return new Interpretation(1, Map.of(symbol, List.of(Maximum.of(alternatives))));
  }

  private static boolean admits(Symbol symbol, Polynomial... alternatives) {
    try {
      of(symbol, alternatives);
      return true;
    } catch (InadmissibleException refused) {
      return false;
    }
  }

  @Test
  void associativityIsTheEquationOfBenCherifaAndLescanne() {
    for (int i = 0; i < 64; i++) {
      int a = i % 4;
      int b = i / 4 % 4;
      int c = i / 16;
      assertEquals(b * b == b + a * c, admits(PLUS, mixed(a, b, b, c)), a + " " + b + " " + c);
    }
  }

  /** Expanding f(f(x, y), z) would give millions of monomials of degree up to 40,000. */
  @Test
  void aHighPowerIsNotAssociativeAtSight() {
    Polynomial powers = mixed(0, 1, 1, 0);
    for (int variable : List.of(0, 1)) {
      powers = powers.plus(Polynomial.of(1, new Monomial(Collections.nCopies(200, variable))));
    }
    assertEquals(List.of(true, false), List.of(admits(K, powers), admits(PLUS, powers)));
  }

  @Test
  void shiftedMaximaAndDifferencesAreOnlyCommutative() {
    Polynomial[] shifted = {mixed(0, 1, 0, 1), mixed(0, 0, 1, 1)};
    Polynomial[] difference = {mixed(0, 1, 1, -1), mixed(0, 0, 0, 0)};
    assertEquals(List.of(true, true), List.of(admits(K, shifted), admits(K, difference)));
    assertEquals(List.of(false, false), List.of(admits(PLUS, shifted), admits(PLUS, difference)));
    assertFalse(admits(K, mixed(0, 2, 1, 0)));
  }

  @Test
  void functionsStayInTheNaturalNumbersAndNeverFall() {
    assertFalse(admits(K, mixed(0, 1, 1, -1)));
    assertFalse(admits(K, mixed(1, 0, 0, -1), mixed(0, 0, 0, 0)));
    assertFalse(admits(Symbol.free("f", 1), mixed(0, 1, 1, 0)));
    assertThrows(IllegalArgumentException.class, () -> Maximum.of(mixed(0, -1, 0, 5)));
  }

  @Test
  void keepsOnlyTheAlternativesThatMatter() {
    Polynomial sum = mixed(0, 1, 1, 0);
    assertEquals(
        List.of(sum),
        of(K, mixed(0, 1, 0, 0), sum, mixed(0, 0, 1, 0)).functions().get(K).get(0).alternatives());
  }

  @Test
  void printsAsWritten() {
    assertEquals(
        List.of("[+](x1, x2) = 2*x1*x2 + 2*x1 + 2*x2 + 1"), of(PLUS, mixed(2, 2, 2, 1)).lines());
    assertEquals(
        List.of("[k](x1, x2) = max(x1 + x2 - 1, 0)"),
        of(K, mixed(0, 1, 1, -1), mixed(0, 0, 0, 0)).lines());
  }
}
