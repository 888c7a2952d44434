package termwright.orderings;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * Subterm coefficients (Section 8): how many times each argument counts in a term's weight.
 *
 * @param bySymbol a positive coefficient for each argument; symbols that are left out have only
 *     ones
 */
public record Coefficients(Map<Symbol, List<Integer>> bySymbol) implements Parameter {
  /** Every coefficient is 1. */
  public static final Coefficients ONES = new Coefficients(Map.of());

  /**
   * Checks that terms which are equal modulo the axioms get equal weights (Theorem 8.2).
   *
   * @throws InadmissibleException if they do not, or if a coefficient is missing or not positive
   */
  public Coefficients {
    bySymbol = ImmutableMap.copyOf(Maps.transformValues(bySymbol, List::copyOf));
    bySymbol.forEach(Coefficients::check);
  }

  private static void check(Symbol f, List<Integer> coefficients) {
    if (coefficients.size() != f.arity()) {
      throw new InadmissibleException(
          "%s needs one coefficient for each argument: %s, not %s"
              .formatted(f, f.arity(), coefficients.size()));
    }
    if (coefficients.stream().anyMatch(c -> c < 1)) {
      throw new InadmissibleException("the coefficients of " + f + " must be positive");
    }
    if (f.isAc() && coefficients.stream().anyMatch(c -> c != 1)) {
      throw new InadmissibleException(f + " is AC, so its coefficients must be 1");
    }
    if (f.axioms() == Axioms.C && coefficients.stream().distinct().count() > 1) {
      throw new InadmissibleException(f + " is commutative, so its coefficients must be equal");
    }
  }

  /** The coefficient of an argument, counted from 0. An AC symbol may have any number of them. */
  public int coefficient(Symbol f, int argument) {
    List<Integer> coefficients = bySymbol.get(f);
    return coefficients == null || f.isAc() ? 1 : coefficients.get(argument);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("coefficients", BySymbol.json(bySymbol, list -> list));
  }

  @Override
  public List<String> lines() {
    Map<Symbol, List<Integer>> shown =
        Maps.filterValues(bySymbol, list -> list.stream().anyMatch(c -> c != 1));
    String text =
        BySymbol.text(shown, list -> list.stream().map(String::valueOf).collect(joining(",")));
    return List.of("coefficients: " + (shown.isEmpty() ? "all 1" : text + " (the others 1)"));
  }
}
