package example.wpo;

import java.util.List;
import termwright.orderings.Parameters;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.encoding.RecursiveEncoding;
import termwright.orientation.encoding.SymbolicWeights;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/** The cases of {@link Wpo}, with unknown weights and an unknown precedence. */
final class WpoEncoding extends RecursiveEncoding {
  private final SymbolicWeights weights;

  WpoEncoding(Circuit circuit, SearchOptions options) {
    super(circuit);
    weights = new SymbolicWeights(circuit, options);
  }

  @Override
  public void declare(Symbol f) {
    weights.declare(f);
  }

  @Override
  protected Formula compare(Application s, Term t) {
    Formula notLighter = weights.atLeast(s, t);
    Formula heavier = weights.greater(s, t);
    if (notLighter.equals(heavier)) {
      return heavier;
    }
    Formula byArgument = some(s.arguments(), si -> greaterOrEqual(si, t));
    Formula byRoot = Formula.FALSE;
    if (t instanceof Application right) {
      byRoot =
          circuit.and(
              t.hasRoot(s.symbol())
                  ? lexicographic(s, right)
                  : circuit.above(s.symbol(), right.symbol()),
              all(right.arguments(), tj -> greater(s, tj)));
    }
    return circuit.and(notLighter, circuit.or(heavier, byArgument, byRoot));
  }

  @Override
  public List<Formula> preferences() {
    return weights.uniform();
  }

  @Override
  public Parameters parameters(Model model, List<Symbol> symbols) {
    return Parameters.of(model.precedence(symbols), weights.valueIn(model, symbols));
  }
}
