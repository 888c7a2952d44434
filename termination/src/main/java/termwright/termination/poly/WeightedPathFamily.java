package termwright.termination.poly;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import termwright.orderings.Parameter;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.poly.Shape.Form;
import termwright.termination.poly.internal.PrecedenceRoles;
import termwright.termination.poly.internal.WeightedOrder;
import termwright.termination.poly.internal.WeightedPathEncoding;

/**
 * The family {@code wpo}: the weighted path order of Yamada, Kusakari and Sakabe, <i>A unified
 * ordering for termination proving</i>. The search covers weights that are all linear polynomials
 * or all maxima, with coefficients up to {@link SearchOptions#maxCoefficient()}.
 */
public final class WeightedPathFamily implements OrderFamily {
  /** For {@link java.util.ServiceLoader}. */
  public WeightedPathFamily() {}

  @Override
  public String name() {
    return "wpo";
  }

  @Override
  public String description() {
    return "weighted path order";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.TOTAL_PRECEDENCE);
  }

  @Override
  public ReductionOrder order(Parameters parameters) {
    return WeightedOrder.of(parameters);
  }

  @Override
  public Parameter parameter(String text, List<Symbol> symbols) {
    return InterpretationReader.read(text, symbols, /* maxima= */ true);
  }

  @Override
  public Encoding encode(Circuit circuit, SearchOptions options) {
    Function<Shape, WeightedPathEncoding> over =
        shape ->
            new WeightedPathEncoding(
                circuit, new InterpretationEncoding(circuit, shape), new PrecedenceRoles(circuit));
    Shape sums = Shape.within(options, Form.SUM);
    // Without coefficients the alternatives of a maximum stay small.
    Shape maxima = Shape.of(symbol -> Form.MAXIMUM, 1, sums.maxConstant(), sums.ceiling());
    return new Either(circuit, circuit.variable(), over.apply(maxima), over.apply(sums));
  }

  private record Either(
      Circuit circuit, Formula byMaxima, WeightedPathEncoding maxima, WeightedPathEncoding sums)
      implements Encoding {
    @Override
    public void declare(Symbol symbol) {
      maxima.declare(symbol);
      sums.declare(symbol);
    }

    @Override
    public Formula greater(Term s, Term t) {
      return circuit.ite(byMaxima, maxima.greater(s, t), sums.greater(s, t));
    }

    @Override
    public Formula greaterOrEqual(Term s, Term t) {
      return circuit.ite(byMaxima, maxima.greaterOrEqual(s, t), sums.greaterOrEqual(s, t));
    }

    @Override
    public Parameters parameters(Model model, List<Symbol> symbols) {
      return Parameters.of(
          model.precedence(symbols),
          (model.holds(byMaxima) ? maxima : sums).interpretation(model, symbols).weights());
    }
  }
}
