package termwright.termination.poly;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;
import termwright.termination.poly.internal.Natural;

/**
 * A polynomial whose coefficients are still unknown. Monomials of a high degree are dropped, which
 * leaves a lower bound; it is the polynomial itself unless {@code truncated} holds.
 */
record OpenPolynomial(Circuit circuit, Map<Monomial, Natural> coefficients, Formula truncated) {
  static OpenPolynomial of(Circuit circuit, Map<Monomial, Natural> coefficients) {
    return new OpenPolynomial(circuit, coefficients, Formula.FALSE);
  }

  Natural coefficient(Monomial monomial) {
    Natural coefficient = coefficients.get(monomial);
    return coefficient == null ? Natural.constant(circuit, 0) : coefficient;
  }

  OpenPolynomial plus(OpenPolynomial other) {
    Map<Monomial, Natural> sum = new LinkedHashMap<>(coefficients);
    other.coefficients.forEach((monomial, c) -> sum.merge(monomial, c, Natural::plus));
    circuit.spend();
    return new OpenPolynomial(circuit, sum, circuit.or(truncated, other.truncated));
  }

  OpenPolynomial times(Natural factor) {
    return new OpenPolynomial(
        circuit,
        new LinkedHashMap<>(Maps.transformValues(coefficients, factor::times)),
        circuit.and(factor.isPositive(), truncated));
  }

  OpenPolynomial times(OpenPolynomial other, int maxDegree) {
    Map<Monomial, Natural> product = new LinkedHashMap<>();
    List<Formula> losses = new ArrayList<>(List.of(truncated, other.truncated));
    coefficients.forEach(
        (m, a) ->
            other.coefficients.forEach(
                (n, b) -> {
                  circuit.spend();
                  if (m.degree() + n.degree() <= maxDegree) {
                    product.merge(m.times(n), a.times(b), Natural::plus);
                  } else {
                    losses.add(circuit.and(a.isPositive(), b.isPositive()));
                  }
                }));
    return new OpenPolynomial(circuit, product, circuit.or(losses));
  }

  /** An upper bound of max(this - n, 0): only the constant falls. */
  OpenPolynomial minusAtMost(Natural n) {
    Map<Monomial, Natural> bound = new LinkedHashMap<>(coefficients);
    bound.put(Monomial.ONE, coefficient(Monomial.ONE).minus(n));
    return new OpenPolynomial(circuit, bound, truncated);
  }

  /** A lower bound of max(this - n, 0): the difference if the constant covers n, else zero. */
  OpenPolynomial minusAtLeast(Natural n, int ceiling) {
    Formula covered = coefficient(Monomial.ONE).exceeds(n, 0, ceiling);
    Map<Monomial, Natural> bound =
        new LinkedHashMap<>(Maps.transformValues(coefficients, c -> c.when(covered)));
    bound.put(Monomial.ONE, coefficient(Monomial.ONE).minus(n));
    return new OpenPolynomial(circuit, bound, truncated);
  }

  /** Absolute positiveness, with the other's coefficients at most {@code ceiling}. */
  Formula dominates(OpenPolynomial other, boolean strictly, int ceiling) {
    List<Formula> conditions = new ArrayList<>(List.of(other.truncated.not()));
    other.coefficients.forEach(
        (monomial, c) -> conditions.add(coefficient(monomial).exceeds(c, 0, ceiling)));
    if (strictly) {
      conditions.add(
          coefficient(Monomial.ONE).exceeds(other.coefficient(Monomial.ONE), 1, ceiling));
    }
    return circuit.and(conditions);
  }

  Polynomial value(Model model) {
    return new Polynomial(
        Maps.transformValues(coefficients, c -> BigInteger.valueOf(c.value(model))));
  }
}
