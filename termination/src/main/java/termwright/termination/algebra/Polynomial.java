package termwright.termination.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import termwright.limits.Budget;

/**
 * A polynomial with integer coefficients, whose variables range over the natural numbers.
 *
 * @param coefficients the monomials whose coefficient is not zero
 */
public record Polynomial(Map<Monomial, BigInteger> coefficients) {
  /** Sorts the monomials, and drops those with coefficient zero. */
  public Polynomial {
    coefficients = ImmutableSortedMap.copyOf(Maps.filterValues(coefficients, c -> c.signum() != 0));
  }

  /** The polynomial with one monomial. */
  public static Polynomial of(long coefficient, Monomial monomial) {
    return new Polynomial(Map.of(monomial, BigInteger.valueOf(coefficient)));
  }

  /** The coefficient of a monomial. */
  public BigInteger coefficient(Monomial monomial) {
    return coefficients.getOrDefault(monomial, ZERO);
  }

  /** The sum of two polynomials. */
  public Polynomial plus(Polynomial other) {
    Map<Monomial, BigInteger> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach((monomial, c) -> sum.merge(monomial, c, BigInteger::add));
    return new Polynomial(sum);
  }

  Polynomial times(Polynomial other, Budget budget) {
    Map<Monomial, BigInteger> product = new TreeMap<>();
    coefficients.forEach(
        (m, a) ->
            other.coefficients.forEach(
                (n, b) -> {
                  budget.spend(1L + m.degree() + n.degree() + (a.bitLength() + b.bitLength()) / 64);
                  product.merge(m.times(n), a.multiply(b), BigInteger::add);
                }));
    return new Polynomial(product);
  }

  /**
   * Absolute positiveness: no coefficient is less than the other's, and, if {@code strictly}, the
   * constant is greater.
   */
  boolean dominates(Polynomial other, boolean strictly) {
    int constants = coefficient(Monomial.ONE).compareTo(other.coefficient(Monomial.ONE));
    return constants >= (strictly ? 1 : 0)
        && other.coefficients.entrySet().stream()
            .allMatch(term -> coefficient(term.getKey()).compareTo(term.getValue()) >= 0);
  }

  String toString(IntFunction<String> names) {
    StringBuilder text = new StringBuilder();
    coefficients.forEach(
        (monomial, c) -> {
          List<String> factors = new ArrayList<>();
          if (!c.abs().equals(ONE) || monomial.degree() == 0) {
            factors.add(c.abs().toString());
          }
          monomial.factors().forEach(variable -> factors.add(names.apply(variable)));
          String sign = c.signum() < 0 ? " - " : " + ";
          text.append(text.isEmpty() && c.signum() > 0 ? "" : sign);
          text.append(String.join("*", factors));
        });
    return text.isEmpty() ? "0" : text.toString().strip();
  }
}
