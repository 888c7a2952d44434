package termwright.problem;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of an order that the user has fixed, by the names of symbols.
 *
 * @param precedence chains of names, each from the greatest down
 * @param weights weights by name; the name {@code w0}, unless a symbol has it, is for variables
 */
public record OrderHints(List<List<String>> precedence, Map<String, Long> weights) {
  /** Nothing is fixed. */
  public static final OrderHints NONE = new OrderHints(List.of(), Map.of());

  /** Copies the collections. */
  public OrderHints {
    precedence = precedence.stream().map(List::copyOf).toList();
    weights = ImmutableMap.copyOf(weights);
  }

  /** The chains and weights of both; of two weights for one name, the other's holds. */
  public OrderHints and(OrderHints other) {
    List<List<String>> chains = new ArrayList<>(precedence);
    chains.addAll(other.precedence);
    Map<String, Long> both = new LinkedHashMap<>(weights);
    both.putAll(other.weights);
    return new OrderHints(chains, both);
  }

  /** Whether nothing is fixed. */
  public boolean isEmpty() {
    return precedence.isEmpty() && weights.isEmpty();
  }
}
