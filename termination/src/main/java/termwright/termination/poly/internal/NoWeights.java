package termwright.termination.poly.internal;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;

/**
 * Weights that decide nothing, which leaves the lexicographic path order with equivalent symbols. A
 * symbol weighs the most that an argument of its status does. Whatever the path order compares then
 * ties, so no formula is needed.
 */
public record NoWeights(Roles roles) implements OpenAlgebra {
  @Override
  public void declare(Symbol symbol) {}

  @Override
  public Formula greater(Term s, Term t) {
    return Formula.FALSE;
  }

  @Override
  public Formula greaterOrEqual(Term s, Term t) {
    return Formula.TRUE;
  }

  @Override
  public Formula regards(Symbol symbol, int argument) {
    return Formula.FALSE;
  }

  @Override
  public Interpretation interpretation(Model model, List<Symbol> symbols) {
    return new Interpretation(
        1,
        Maps.transformValues(
            roles.value(model, symbols),
            role ->
                List.of(
                    new Maximum(
                        Stream.concat(
                                role.arguments().stream()
                                    .map(i -> Polynomial.of(1, Monomial.of(i))),
                                Stream.of(new Polynomial(Map.of())))
                            .toList()))));
  }
}
