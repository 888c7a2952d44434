package termwright.termination.algebra;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import termwright.term.Symbol;

/**
 * Writes functions of vectors, in which component k of argument i is the variable {@code i *
 * dimension + k}.
 */
final class Notation {
  private Notation() {}

  /** Writes one component, given the names of the variables. */
  interface Writer<C> {
    String write(C component, IntFunction<String> names);
  }

  static <C> String vector(List<C> vector, List<String> names, Writer<C> writer) {
    int dimension = vector.size();
    if (dimension == 1) {
      return writer.write(vector.get(0), names::get);
    }
    return vector.stream()
        .map(
            part ->
                writer.write(part, v -> names.get(v / dimension) + "[" + (v % dimension + 1) + "]"))
        .collect(joining(", ", "(", ")"));
  }

  static <C> Map<String, Object> fields(Map<Symbol, List<C>> functions, Writer<C> writer) {
    Map<String, String> shown = new LinkedHashMap<>();
    functions.forEach(
        (symbol, value) -> shown.put(symbol.name(), vector(value, formals(symbol), writer)));
    return Map.of("interpretation", shown);
  }

  static <C> List<String> lines(Map<Symbol, List<C>> functions, Writer<C> writer) {
    List<String> lines = new ArrayList<>();
    functions.forEach(
        (symbol, value) -> {
          List<String> formals = formals(symbol);
          String arguments = formals.isEmpty() ? "" : "(" + String.join(", ", formals) + ")";
          lines.add("[" + symbol.name() + "]" + arguments + " = " + vector(value, formals, writer));
        });
    return lines;
  }

  private static List<String> formals(Symbol symbol) {
    return IntStream.rangeClosed(1, symbol.arity()).mapToObj(i -> "x" + i).toList();
  }
}
