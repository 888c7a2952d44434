package termwright.termination.algebra;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.InadmissibleException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Functions that are maxima of shifted arguments, after Koprowski and Waldmann, <i>Arctic
 * termination ... below zero</i>. A value is a vector of integers and −∞, whose first component is
 * a natural number. One vector is greater than another if in each component it is greater, or both
 * are −∞.
 *
 * @param functions for each symbol without axioms, one function for each component of its value
 */
public record ArcticInterpretation(int dimension, Map<Symbol, List<Row>> functions)
    implements Algebra {
  /**
   * The greatest of some variables, each plus its offset, and of a constant. What is not listed is
   * −∞.
   *
   * @param offsets by variable. Component k of argument i is the variable {@code i * dimension +
   *     k}.
   */
  public record Row(Map<Integer, Long> offsets) {
    /** The key of the constant, which is the offset of a variable that is always 0. */
    public static final int CONSTANT = -1;

    /** Sorts the variables. */
    public Row {
      offsets = ImmutableSortedMap.copyOf(offsets);
    }

    private boolean dominates(Row other, boolean strictly) {
      return other.offsets.entrySet().stream()
          .allMatch(
              theirs -> {
                Long ours = offsets.get(theirs.getKey());
                return ours != null
                    && (strictly ? ours > theirs.getValue() : ours >= theirs.getValue());
              });
    }

    private String toString(IntFunction<String> names) {
      List<String> parts = new ArrayList<>();
      offsets.forEach(
          (v, c) ->
              parts.add(
                  v == CONSTANT
                      ? c.toString()
                      : names.apply(v) + (c == 0 ? "" : (c < 0 ? " - " : " + ") + Math.abs(c))));
      return switch (parts.size()) {
        case 0 -> "-inf";
        case 1 -> parts.get(0);
        default -> "max(" + String.join(", ", parts) + ")";
      };
    }
  }

  /** Refuses a function that leaves the domain. */
  public ArcticInterpretation {
    if (dimension < 1) {
      throw new InadmissibleException("a value needs a component");
    }
    functions = ImmutableMap.copyOf(Maps.transformValues(functions, List::copyOf));
    functions.forEach(
        (f, rows) -> {
          boolean fits =
              rows.size() == dimension
                  && f.axioms() == Axioms.NONE
                  && rows.get(0).offsets().getOrDefault(Row.CONSTANT, -1L) >= 0
                  && rows.stream()
                      .flatMap(row -> row.offsets().keySet().stream())
                      .allMatch(v -> v >= Row.CONSTANT && v < f.arity() * dimension);
          if (!fits) {
            throw new InadmissibleException(
                "[" + f + "] is not an arctic function of its arguments");
          }
        });
  }

  @Override
  public Comparison comparison(Budget budget) {
    Map<Term, List<Row>> known = new HashMap<>();
    return (s, t, strictly) -> {
      List<Row> left = value(s, known, budget);
      List<Row> right = value(t, known, budget);
      return IntStream.range(0, dimension)
          .allMatch(k -> left.get(k).dominates(right.get(k), strictly));
    };
  }

  /** A variable is numbered by how many terms were known before it. */
  private List<Row> value(Term term, Map<Term, List<Row>> known, Budget budget) {
    List<Row> value = known.get(term);
    if (value != null) {
      return value;
    }
    if (term instanceof Application application) {
      List<Row> inputs = new ArrayList<>();
      application
          .arguments()
          .forEach(
              argument ->
                  inputs.addAll(
                      DeepStack.call(argument.depth(), () -> value(argument, known, budget))));
      value =
          function(application.symbol()).stream().map(row -> apply(row, inputs, budget)).toList();
    } else {
      value =
          IntStream.range(0, dimension)
              .mapToObj(k -> new Row(Map.of(known.size() * dimension + k, 0L)))
              .toList();
    }
    known.put(term, value);
    return value;
  }

  private static Row apply(Row row, List<Row> inputs, Budget budget) {
    Map<Integer, Long> result = new HashMap<>();
    row.offsets()
        .forEach(
            (v, offset) -> {
              Map<Integer, Long> input =
                  v == Row.CONSTANT ? Map.of(Row.CONSTANT, 0L) : inputs.get(v).offsets();
              budget.spend(1L + input.size());
              input.forEach((x, c) -> result.merge(x, Math.addExact(c, offset), Math::max));
            });
    return new Row(result);
  }

  private List<Row> function(Symbol symbol) {
    List<Row> function = functions.get(symbol);
    if (function == null) {
      throw new InadmissibleException("the interpretation has no function for " + symbol);
    }
    return function;
  }

  @Override
  public boolean regards(Symbol symbol, int argument) {
    return function(symbol).stream()
        .flatMap(row -> row.offsets().keySet().stream())
        .anyMatch(v -> Math.floorDiv(v, dimension) == argument);
  }

  @Override
  public boolean isStrictlyMonotone() {
    return false;
  }

  @Override
  public String name() {
    return "an arctic interpretation";
  }

  @Override
  public Map<String, Object> fields() {
    return Notation.fields(functions, Row::toString);
  }

  @Override
  public List<String> lines() {
    return Notation.lines(functions, Row::toString);
  }
}
