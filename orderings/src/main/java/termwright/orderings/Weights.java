package termwright.orderings;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import termwright.orderings.internal.Signatures;
import termwright.problem.OrderHints;
import termwright.term.Symbol;

/**
 * A weight function (Section 3). Weights are unbounded, since a short system can force weights that
 * are exponential in its size.
 *
 * @param w0 the weight of a variable: positive, and at most that of any constant
 * @param bySymbol the weight of each symbol, a natural number
 */
public record Weights(BigInteger w0, Map<Symbol, BigInteger> bySymbol) implements Parameter {
  /**
   * Checks the conditions on a weight function that do not depend on a precedence.
   *
   * @throws InadmissibleException if one fails
   */
  public Weights {
    bySymbol = ImmutableMap.copyOf(bySymbol);
    if (w0.signum() <= 0) {
      throw new InadmissibleException("the weight w0 of variables must be positive, but is " + w0);
    }
    bySymbol.forEach(
        (symbol, weight) -> {
          if (weight.signum() < 0) {
            throw new InadmissibleException("the weight of " + symbol + " is negative");
          }
          if (symbol.arity() == 0 && weight.compareTo(w0) < 0) {
            throw new InadmissibleException(
                "the constant %s has weight %s, but must weigh at least as much as a variable (w0 = %s)"
                    .formatted(symbol, weight, w0));
          }
        });
  }

  /** A weight function with machine integers. */
  public static Weights of(long w0, Map<Symbol, Long> bySymbol) {
    return new Weights(BigInteger.valueOf(w0), Maps.transformValues(bySymbol, BigInteger::valueOf));
  }

  /** Weight 1 for variables and for all symbols, which is admissible for every precedence. */
  public static Weights ones(Collection<Symbol> symbols) {
    return new Weights(BigInteger.ONE, Maps.toMap(symbols, symbol -> BigInteger.ONE));
  }

  /**
   * The weights that a user has stated. Of the others, constants weigh w0 and everything else 1.
   *
   * @throws InadmissibleException if they are no weight function, or a name is not that of a symbol
   */
  public static Weights stated(Collection<Symbol> symbols, OrderHints hints) {
    Map<String, Long> stated = new LinkedHashMap<>(hints.weights());
    boolean w0IsSymbol = symbols.stream().anyMatch(symbol -> symbol.name().equals("w0"));
    long w0 = w0IsSymbol ? 1 : Objects.requireNonNullElse(stated.remove("w0"), 1L);
    Map<Symbol, Long> weights = new LinkedHashMap<>();
    symbols.forEach(symbol -> weights.put(symbol, symbol.arity() == 0 ? w0 : 1));
    stated.forEach(
        (name, weight) -> weights.put(Signatures.named(name, symbols, "a weight"), weight));
    return of(w0, weights);
  }

  /**
   * The weight of a symbol.
   *
   * @throws InadmissibleException if it has none
   */
  public BigInteger weight(Symbol symbol) {
    BigInteger weight = bySymbol.get(symbol);
    if (weight == null) {
      throw new InadmissibleException(symbol + " has no weight");
    }
    return weight;
  }

  @Override
  public Map<String, Object> fields() {
    return ImmutableMap.of("w0", w0, "weights", BySymbol.json(bySymbol, weight -> weight));
  }

  @Override
  public List<String> lines() {
    return List.of("weights: " + BySymbol.text(bySymbol, weight -> weight) + " (w0=" + w0 + ")");
  }
}
