package termwright.orderings;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import termwright.term.Symbol;

/** Shows the parameters that give each symbol a value. */
final class BySymbol {
  private BySymbol() {}

  static <V> Map<String, Object> json(Map<Symbol, V> values, Function<V, Object> show) {
    Map<String, Object> json = new LinkedHashMap<>();
    values.forEach((symbol, value) -> json.put(symbol.name(), show.apply(value)));
    return json;
  }

  static <V> String text(Map<Symbol, V> values, Function<V, Object> show) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + show.apply(entry.getValue()))
        .collect(joining(" "));
  }
}
