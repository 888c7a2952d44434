package termwright.orientation.encoding;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.orderings.Weights;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Linear;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * An unknown weight function: variables weigh w0 &gt; 0, and constants at least that. Weights that
 * the user has fixed are numbers. Comparisons include the variable condition.
 */
public final class SymbolicWeights {
  private static final String W0 = "w0";

  private final Circuit circuit;
  private final SymbolicCoefficients coefficients;
  private final Map<String, Long> fixed;
  private final Linear w0;
  private final Map<Symbol, Linear> weights = new LinkedHashMap<>();
  private final Map<Term, Measure> measures = new HashMap<>();

  /** Occurrences are counted in units of w0, which keeps all constraints homogeneous. */
  private record Measure(Amount weight, Map<Variable, Amount> occurrences) {}

  /** A weight function without subterm coefficients. */
  public SymbolicWeights(Circuit circuit, SearchOptions options) {
    this(circuit, options, new SymbolicCoefficients(circuit, 1));
  }

  SymbolicWeights(Circuit circuit, SearchOptions options, SymbolicCoefficients coefficients) {
    this.circuit = circuit;
    this.coefficients = coefficients;
    this.fixed = options.hints().weights();
    Long given = fixed.get(W0);
    this.w0 = given == null ? circuit.positive(W0) : Linear.of(given);
    circuit.require(circuit.greater(w0, Linear.ZERO));
  }

  /** Gives a symbol its weight. */
  public void declare(Symbol f) {
    Long given = fixed.get(f.name());
    String name = "w(" + f + ")";
    Linear weight =
        given != null
            ? Linear.of(given)
            : f.arity() == 0 ? circuit.positive(name) : circuit.natural(name);
    circuit.require(circuit.atLeast(weight, f.arity() == 0 ? w0 : Linear.ZERO));
    weights.put(f, weight);
    coefficients.declare(f);
  }

  /** The weight of a declared symbol. */
  public Linear weight(Symbol f) {
    return requireNonNull(weights.get(f));
  }

  /** That no variable occurs more often in t than in s, and w(s) &gt;= w(t). */
  public Formula atLeast(Term s, Term t) {
    return compare(measure(s), measure(t), 0);
  }

  /** That no variable occurs more often in t than in s, and w(s) &gt; w(t). */
  public Formula greater(Term s, Term t) {
    return compare(measure(s), measure(t), 1);
  }

  /** That each symbol weighs as much as a variable, for {@code Encoding.preferences}. */
  public List<Formula> uniform() {
    List<Formula> uniform = new ArrayList<>(coefficients.ones(weights.keySet()));
    weights.values().forEach(weight -> uniform.add(circuit.equal(weight, w0)));
    return uniform;
  }

  /** The weights of these symbols in a model. */
  public Weights valueIn(Model model, List<Symbol> symbols) {
    return new Weights(model.value(w0), Maps.toMap(symbols, f -> model.value(weight(f))));
  }

  private Formula compare(Measure s, Measure t, long margin) {
    List<Formula> conditions = new ArrayList<>();
    for (Map.Entry<Variable, Amount> needed : t.occurrences().entrySet()) {
      Amount offered = s.occurrences().getOrDefault(needed.getKey(), Amount.ZERO);
      conditions.add(offered.exceeds(needed.getValue(), 0, circuit));
    }
    conditions.add(s.weight().exceeds(t.weight(), margin, circuit));
    return circuit.and(conditions);
  }

  private Measure measure(Term term) {
    if (term instanceof Variable variable) {
      return new Measure(Amount.exactly(w0), Map.of(variable, Amount.exactly(w0)));
    }
    Measure measure = measures.get(term);
    if (measure == null) {
      measure = measureArguments((Application) term);
      measures.put(term, measure);
    }
    return measure;
  }

  private Measure measureArguments(Application term) {
    Symbol f = term.symbol();
    Amount weight = Amount.exactly(weight(f).times(f.isAc() ? term.width() - 1 : 1));
    Map<Variable, Amount> occurrences = new LinkedHashMap<>();
    for (int i = 0; i < term.count(); i++) {
      circuit.spend();
      Measure inner = measure(term.argument(i));
      int times = term.multiplicity(i);
      weight = weight.plus(times, coefficients.times(f, i, inner.weight()), circuit);
      for (Map.Entry<Variable, Amount> entry : inner.occurrences().entrySet()) {
        circuit.spend();
        Amount further = coefficients.times(f, i, entry.getValue());
        Amount sofar = occurrences.getOrDefault(entry.getKey(), Amount.ZERO);
        occurrences.put(entry.getKey(), sofar.plus(times, further, circuit));
      }
    }
    return new Measure(weight, occurrences);
  }
}
