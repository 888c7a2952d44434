package termwright.orientation.encoding;

import java.util.List;
import java.util.Optional;
import termwright.orderings.Parameters;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Linear;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * AC-KBO (Definition 5.1), with subterm coefficients if their bound is above 1 (Definition 8.1).
 * Without axioms it is KBO. The other orders of this kind change only what they must.
 */
class KnuthBendixEncoding extends RecursiveEncoding {
  final SymbolicWeights weights;
  private final SymbolicCoefficients coefficients;

  KnuthBendixEncoding(Circuit circuit, SearchOptions options) {
    this(circuit, options, 1);
  }

  private KnuthBendixEncoding(Circuit circuit, SearchOptions options, int maxCoefficient) {
    super(circuit);
    coefficients = new SymbolicCoefficients(circuit, maxCoefficient);
    weights = new SymbolicWeights(circuit, options, coefficients);
  }

  static KnuthBendixEncoding withCoefficients(Circuit circuit, SearchOptions options) {
    return new KnuthBendixEncoding(circuit, options, options.maxCoefficient()) {
      @Override
      public Optional<String> bound() {
        return Optional.of("subterm coefficients up to " + options.maxCoefficient());
      }
    };
  }

  @Override
  public void declare(Symbol f) {
    weights.declare(f);
    if (f.arity() == 1) {
      Formula heavy = circuit.greater(weights.weight(f), Linear.ZERO);
      circuit.require(circuit.or(heavy, circuit.greatest(f)));
    }
  }

  @Override
  protected final Formula compare(Application s, Term t) {
    Formula notLighter = weights.atLeast(s, t);
    // Case 0: admissibility leaves only f(...f(x)...) to weigh as little as its variable x.
    if (notLighter.isFalse() || !(t instanceof Application right)) {
      return notLighter;
    }
    Formula heavier = weights.greater(s, t);
    return heavier.equals(notLighter)
        ? heavier
        : circuit.and(notLighter, circuit.or(heavier, breakTie(s, right)));
  }

  /** Case 3. */
  Formula compareSums(Application s, Application t) {
    return sums(s, t);
  }

  private Formula breakTie(Application s, Application t) {
    if (!t.hasRoot(s.symbol())) {
      return circuit.above(s.symbol(), t.symbol());
    }
    if (s.symbol().isAc()) {
      return compareSums(s, t);
    }
    return s.symbol().axioms() == Axioms.C ? multiset(s, t) : lexicographic(s, t);
  }

  @Override
  public List<Formula> preferences() {
    return weights.uniform();
  }

  @Override
  public Parameters parameters(Model model, List<Symbol> symbols) {
    return Parameters.of(
        model.precedence(symbols),
        weights.valueIn(model, symbols),
        coefficients.valueIn(model, symbols));
  }
}
