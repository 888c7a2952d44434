package termwright.termination.poly;

import java.util.List;
import java.util.Set;
import termwright.orderings.Parameter;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.term.Symbol;
import termwright.termination.algebra.Interpretation;
import termwright.termination.poly.Shape.Form;

/**
 * The family {@code poly}: strictly monotone polynomial interpretations over the natural numbers,
 * of degree at most 2, with coefficients up to {@link SearchOptions#maxCoefficient()}.
 */
public final class PolynomialFamily implements OrderFamily {
  /** For {@link java.util.ServiceLoader}. */
  public PolynomialFamily() {}

  @Override
  public String name() {
    return "poly";
  }

  @Override
  public String description() {
    return "polynomial interpretation";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.MODULO_AC);
  }

  @Override
  public ReductionOrder order(Parameters parameters) {
    return new PolynomialOrder(parameters.require(Interpretation.class));
  }

  @Override
  public Parameter parameter(String text, List<Symbol> symbols) {
    return new PolynomialOrder(InterpretationReader.read(text, symbols, /* maxima= */ false))
        .interpretation();
  }

  @Override
  public Encoding encode(Circuit circuit, SearchOptions options) {
    return new InterpretationEncoding(
        circuit, Shape.within(options, Form.SQUARE).strictlyMonotone());
  }
}
