package termwright.termination.poly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;
import termwright.termination.poly.Shape.Form;
import termwright.termination.poly.internal.Natural;

/**
 * One component of a symbol's function, with unknown coefficients: the greatest of some
 * polynomials, less a decrement. The arguments of a commutative symbol share their unknowns.
 */
record Template(List<OpenPolynomial> alternatives, Optional<Natural> decrement) {
  static Template of(Symbol symbol, int component, Shape shape, Circuit circuit) {
    Form form = symbol.arity() == 0 ? Form.SUM : shape.forms().apply(symbol);
    boolean symmetric = symbol.axioms().isCommutative();
    boolean linear = form != Form.PRODUCT && form != Form.SQUARE;
    // The only associative linear functions of numbers are c and x + y + c.
    int max = symbol.isAc() && linear ? 1 : shape.maxCoefficient();
    int dimension = shape.dimension();
    Natural constant = Natural.unknown(circuit, 0, shape.maxConstant());

    List<Natural> slopes = new ArrayList<>();
    for (int v = 0; v < symbol.arity() * dimension; v++) {
      int min = shape.monotone() && component == 0 && v % dimension == 0 ? 1 : 0;
      boolean shared = symmetric && v >= dimension;
      slopes.add(shared ? slopes.get(v - dimension) : Natural.unknown(circuit, min, max));
    }

    if (form == Form.MAXIMUM) {
      List<OpenPolynomial> alternatives = new ArrayList<>();
      for (int v = 0; v < slopes.size(); v++) {
        Natural offset =
            symmetric || v == 0 ? constant : Natural.unknown(circuit, 0, shape.maxConstant());
        Map<Monomial, Natural> terms = new LinkedHashMap<>(Map.of(Monomial.ONE, offset));
        terms.put(Monomial.of(v), slopes.get(v));
        alternatives.add(OpenPolynomial.of(circuit, terms));
      }
      return new Template(alternatives, Optional.empty());
    }

    Map<Monomial, Natural> terms = new LinkedHashMap<>(Map.of(Monomial.ONE, constant));
    for (int v = 0; v < slopes.size(); v++) {
      terms.put(Monomial.of(v), slopes.get(v));
      for (int w = 0; !linear && w < v; w++) {
        terms.put(Monomial.of(w, v), Natural.unknown(circuit, 0, max));
      }
    }
    if (form == Form.SQUARE && slopes.size() == 1) {
      terms.put(Monomial.of(0, 0), Natural.unknown(circuit, 0, 1));
    }
    return new Template(
        List.of(OpenPolynomial.of(circuit, terms)),
        form == Form.DIFFERENCE && !symbol.isAc()
            ? Optional.of(Natural.unknown(circuit, 0, 1))
            : Optional.empty());
  }

  /** The ways in which this function can depend on a variable. */
  List<Formula> uses(int variable) {
    List<Formula> uses = new ArrayList<>();
    for (OpenPolynomial alternative : alternatives) {
      alternative
          .coefficients()
          .forEach(
              (monomial, c) -> {
                if (monomial.factors().contains(variable)) {
                  uses.add(c.isPositive());
                }
              });
    }
    return uses;
  }

  Maximum value(Model model) {
    Polynomial less = Polynomial.of(-decrement.map(n -> n.value(model)).orElse(0), Monomial.ONE);
    List<Polynomial> values = new ArrayList<>();
    alternatives.forEach(alternative -> values.add(alternative.value(model).plus(less)));
    values.add(Polynomial.of(0, Monomial.ONE));
    return new Maximum(values);
  }
}
