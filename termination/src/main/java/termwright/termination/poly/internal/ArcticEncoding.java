package termwright.termination.poly.internal;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.ArcticInterpretation;
import termwright.termination.algebra.ArcticInterpretation.Row;

/** Comparisons under an unknown {@link ArcticInterpretation}. */
public final class ArcticEncoding implements OpenAlgebra {
  /**
   * The interpretations that one search covers.
   *
   * @param least the least finite offset, which may be negative
   * @param ceiling the bound on the offsets in the value of a right side
   */
  public record Range(int dimension, int least, int greatest, int ceiling) {}

  /** An integer or −∞. The code 0 stands for −∞, and the code 1 for {@code floor}. */
  private record Arctic(Natural code, int floor) {
    Natural codeFrom(int lower) {
      return code.raised(floor - lower);
    }

    Arctic max(Arctic other) {
      int lower = Math.min(floor, other.floor);
      return new Arctic(codeFrom(lower).max(other.codeFrom(lower)), lower);
    }

    Arctic plus(Arctic other) {
      return new Arctic(code.joined(other.code), floor + other.floor);
    }
  }

  private final Circuit circuit;
  private final Range range;
  private final Map<Symbol, List<Map<Integer, Arctic>>> functions = new HashMap<>();
  private final Map<Term, List<Map<Integer, Arctic>>> values = new HashMap<>();

  public ArcticEncoding(Circuit circuit, Range range) {
    this.circuit = circuit;
    this.range = range;
  }

  @Override
  public void declare(Symbol symbol) {
    function(symbol);
  }

  private List<Map<Integer, Arctic>> function(Symbol symbol) {
    return functions.computeIfAbsent(
        symbol,
        f ->
            IntStream.range(0, range.dimension)
                .mapToObj(
                    k -> {
                      Map<Integer, Arctic> row = new LinkedHashMap<>();
                      for (int v = Row.CONSTANT; v < f.arity() * range.dimension; v++) {
                        // A constant of at least 0 keeps the first component a natural number.
                        boolean anchor = k == 0 && v == Row.CONSTANT;
                        int floor = anchor ? 0 : range.least;
                        row.put(
                            v,
                            new Arctic(
                                Natural.unknown(
                                    circuit, anchor ? 1 : 0, range.greatest - floor + 1),
                                floor));
                      }
                      return row;
                    })
                .toList());
  }

  @Override
  public Formula greater(Term s, Term t) {
    return dominates(s, t, 1);
  }

  @Override
  public Formula greaterOrEqual(Term s, Term t) {
    return s.equals(t) ? Formula.TRUE : dominates(s, t, 0);
  }

  private Formula dominates(Term s, Term t, int margin) {
    List<Formula> conditions = new ArrayList<>();
    for (int k = 0; k < range.dimension; k++) {
      Map<Integer, Arctic> left = value(s).get(k);
      value(t)
          .get(k)
          .forEach(
              (v, theirs) -> {
                Arctic ours = left.get(v);
                conditions.add(
                    circuit.implies(
                        theirs.code.isPositive(),
                        ours == null ? Formula.FALSE : exceeds(ours, theirs, margin)));
              });
    }
    return circuit.and(conditions);
  }

  private Formula exceeds(Arctic left, Arctic right, int margin) {
    int lower = Math.min(left.floor, right.floor);
    return left.codeFrom(lower).exceeds(right.codeFrom(lower), margin, range.ceiling - lower + 1);
  }

  /** A variable is numbered by how many terms were known before it. */
  private List<Map<Integer, Arctic>> value(Term term) {
    List<Map<Integer, Arctic>> value = values.get(term);
    if (value != null) {
      return value;
    }
    if (term instanceof Application call) {
      List<Map<Integer, Arctic>> inputs = new ArrayList<>();
      call.arguments().forEach(argument -> inputs.addAll(value(argument)));
      value = function(call.symbol()).stream().map(row -> apply(row, inputs)).toList();
    } else {
      Arctic zero = new Arctic(Natural.constant(circuit, 1), 0);
      value =
          IntStream.range(0, range.dimension)
              .mapToObj(k -> Map.of(values.size() * range.dimension + k, zero))
              .toList();
    }
    values.put(term, value);
    return value;
  }

  private Map<Integer, Arctic> apply(Map<Integer, Arctic> row, List<Map<Integer, Arctic>> inputs) {
    Map<Integer, Arctic> result = new LinkedHashMap<>();
    row.forEach(
        (v, offset) -> {
          circuit.spend();
          if (v == Row.CONSTANT) {
            result.put(v, offset);
          } else {
            inputs.get(v).forEach((x, c) -> result.merge(x, offset.plus(c), Arctic::max));
          }
        });
    return result;
  }

  @Override
  public Formula regards(Symbol symbol, int argument) {
    return circuit.or(
        function(symbol).stream()
            .flatMap(row -> row.entrySet().stream())
            .filter(one -> Math.floorDiv(one.getKey(), range.dimension) == argument)
            .map(one -> one.getValue().code.isPositive())
            .toList());
  }

  @Override
  public ArcticInterpretation interpretation(Model model, List<Symbol> symbols) {
    return new ArcticInterpretation(
        range.dimension,
        Maps.toMap(
            symbols,
            f ->
                Lists.transform(
                    function(f),
                    row ->
                        new Row(
                            Maps.transformValues(
                                Maps.filterValues(row, c -> c.code.value(model) > 0),
                                c -> c.code.value(model) - 1L + c.floor)))));
  }
}
