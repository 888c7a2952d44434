package termwright.termination.poly;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import termwright.orderings.Parameters;
import termwright.orientation.Encoding;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.internal.Tuning;
import termwright.termination.poly.internal.Natural;
import termwright.termination.poly.internal.OpenAlgebra;

/**
 * Comparisons under an unknown interpretation of some {@link Shape}. Terms are expanded into maxima
 * of polynomials with unknown coefficients, and compared by absolute positiveness.
 */
public final class InterpretationEncoding implements Encoding, OpenAlgebra {
  private final Circuit circuit;
  private final Shape shape;
  private final Map<Symbol, List<Template>> templates = new HashMap<>();
  private final Map<Variable, Integer> variables = new HashMap<>();
  private final Map<Term, Bounds> values = new HashMap<>();

  /** A vector of maxima of polynomials. */
  private record Value(List<List<OpenPolynomial>> components) {}

  /** A value from below and from above. They differ only where something is subtracted. */
  private record Bounds(Value lower, Value upper, boolean exact) {}

  /** The interpretations of this shape, in this circuit. */
  public InterpretationEncoding(Circuit circuit, Shape shape) {
    this.circuit = circuit;
    this.shape = shape;
  }

  @Override
  public void declare(Symbol symbol) {
    templates(symbol);
  }

  @Override
  public Formula greater(Term s, Term t) {
    return dominates(value(s), value(t), true);
  }

  @Override
  public Formula greaterOrEqual(Term s, Term t) {
    return s.equals(t) ? Formula.TRUE : dominates(value(s), value(t), false);
  }

  @Override
  public Formula regards(Symbol symbol, int argument) {
    List<Formula> uses = new ArrayList<>();
    for (Template template : templates(symbol)) {
      for (int k = 0; k < shape.dimension(); k++) {
        uses.addAll(template.uses(argument * shape.dimension() + k));
      }
    }
    return circuit.or(uses);
  }

  @Override
  public Parameters parameters(Model model, List<Symbol> symbols) {
    return Parameters.of(interpretation(model, symbols));
  }

  @Override
  public Interpretation interpretation(Model model, List<Symbol> symbols) {
    Map<Symbol, List<Maximum>> functions = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      functions.put(symbol, templates(symbol).stream().map(t -> t.value(model)).toList());
    }
    return new Interpretation(shape.dimension(), functions);
  }

  private List<Template> templates(Symbol symbol) {
    List<Template> known = templates.get(symbol);
    if (known == null) {
      known = components().mapToObj(k -> Template.of(symbol, k, shape, circuit)).toList();
      // A limit may cut the requirement short; then the symbol must not count as declared.
      if (symbol.axioms().isAssociative()) {
        requireAssociative(known);
      }
      templates.put(symbol, known);
    }
    return known;
  }

  /**
   * For x * y = axy + b(x + y) + c this is the condition bb = b + ac of Ben Cherifa and Lescanne.
   */
  private void requireAssociative(List<Template> f) {
    Bounds x = value(Variable.numbered(0));
    Bounds y = value(Variable.numbered(1));
    Bounds z = value(Variable.numbered(2));
    Bounds left = apply(f, List.of(apply(f, List.of(x, y)), z));
    Bounds right = apply(f, List.of(x, apply(f, List.of(y, z))));
    circuit.require(circuit.and(dominates(left, right, false), dominates(right, left, false)));
  }

  private Formula dominates(Bounds left, Bounds right, boolean strictly) {
    List<Formula> conditions = new ArrayList<>();
    for (int k = 0; k < shape.dimension(); k++) {
      for (OpenPolynomial q : right.upper().components().get(k)) {
        List<Formula> options = new ArrayList<>();
        for (OpenPolynomial p : left.lower().components().get(k)) {
          options.add(p.dominates(q, strictly && k == 0, shape.ceiling()));
        }
        conditions.add(circuit.or(options));
      }
    }
    return circuit.and(conditions);
  }

  private Bounds value(Term term) {
    Bounds known = values.get(term);
    if (known == null) {
      known =
          term instanceof Application application
              ? compose(application)
              : variable((Variable) term);
      values.put(term, known);
    }
    return known;
  }

  private Bounds variable(Variable variable) {
    int first = variables.computeIfAbsent(variable, x -> variables.size()) * shape.dimension();
    Natural one = Natural.constant(circuit, 1);
    Value value =
        new Value(
            components()
                .mapToObj(
                    k -> List.of(OpenPolynomial.of(circuit, Map.of(Monomial.of(first + k), one))))
                .toList());
    return new Bounds(value, value, true);
  }

  private Bounds compose(Application term) {
    List<Template> function = templates(term.symbol());
    List<Bounds> arguments = new ArrayList<>();
    term.arguments().forEach(argument -> arguments.add(value(argument)));
    return term.symbol().axioms().isAssociative()
        ? arguments.stream().reduce((x, y) -> apply(function, List.of(x, y))).orElseThrow()
        : apply(function, arguments);
  }

  private Bounds apply(List<Template> function, List<Bounds> arguments) {
    boolean exact =
        arguments.stream().allMatch(Bounds::exact)
            && function.stream().allMatch(template -> template.decrement().isEmpty());
    Value upper = apply(function, Lists.transform(arguments, Bounds::upper), true);
    Value lower = exact ? upper : apply(function, Lists.transform(arguments, Bounds::lower), false);
    return new Bounds(lower, upper, exact);
  }

  private Value apply(List<Template> function, List<Value> arguments, boolean fromAbove) {
    List<List<OpenPolynomial>> inputs =
        arguments.stream().flatMap(argument -> argument.components().stream()).toList();
    List<List<OpenPolynomial>> components = new ArrayList<>();
    for (Template template : function) {
      List<OpenPolynomial> results = new ArrayList<>();
      template
          .alternatives()
          .forEach(alternative -> results.addAll(substitute(alternative, inputs)));
      template
          .decrement()
          .ifPresent(
              n ->
                  results.replaceAll(
                      p -> fromAbove ? p.minusAtMost(n) : p.minusAtLeast(n, shape.ceiling())));
      components.add(results);
    }
    return new Value(components);
  }

  private List<OpenPolynomial> substitute(
      OpenPolynomial function, List<List<OpenPolynomial>> inputs) {
    Natural constant = function.coefficient(Monomial.ONE);
    List<OpenPolynomial> sum = List.of(OpenPolynomial.of(circuit, Map.of(Monomial.ONE, constant)));
    for (Map.Entry<Monomial, Natural> term : function.coefficients().entrySet()) {
      if (term.getKey().degree() > 0) {
        List<OpenPolynomial> product =
            term.getKey().factors().stream()
                .map(inputs::get)
                .reduce((ps, qs) -> pairwise(ps, qs, (p, q) -> p.times(q, Tuning.MAX_DEGREE)))
                .orElseThrow();
        List<OpenPolynomial> scaled = product.stream().map(p -> p.times(term.getValue())).toList();
        sum = pairwise(sum, scaled, OpenPolynomial::plus);
      }
    }
    return sum;
  }

  private static List<OpenPolynomial> pairwise(
      List<OpenPolynomial> ps, List<OpenPolynomial> qs, BinaryOperator<OpenPolynomial> operation) {
    List<OpenPolynomial> results = new ArrayList<>();
    ps.forEach(p -> qs.forEach(q -> results.add(operation.apply(p, q))));
    return results;
  }

  private IntStream components() {
    return IntStream.range(0, shape.dimension());
  }
}
