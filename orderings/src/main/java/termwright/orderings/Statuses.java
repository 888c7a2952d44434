package termwright.orderings;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * The status of each symbol in a path order.
 *
 * @param bySymbol the statuses; of the symbols left out, free ones are lex and the others mul
 */
public record Statuses(Map<Symbol, Status> bySymbol) implements Parameter {
  /** Every free symbol is compared from left to right. */
  public static final Statuses LEX = new Statuses(Map.of());

  /**
   * Checks that the statuses respect commutativity.
   *
   * @throws InadmissibleException if a symbol with axioms is lex
   */
  public Statuses {
    bySymbol = ImmutableMap.copyOf(bySymbol);
    bySymbol.forEach(
        (f, status) -> {
          if (status == Status.LEX && f.axioms() != Axioms.NONE) {
            throw new InadmissibleException(f + " is commutative, so its status must be mul");
          }
        });
  }

  /** The status of a symbol. */
  public Status status(Symbol f) {
    return bySymbol.getOrDefault(f, f.axioms() == Axioms.NONE ? Status.LEX : Status.MUL);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("status", BySymbol.json(bySymbol, Status::toString));
  }

  /** Shows only the symbols that have a choice: the free ones with several arguments. */
  @Override
  public List<String> lines() {
    Map<Symbol, Status> shown =
        Maps.filterKeys(bySymbol, f -> f.arity() > 1 && f.axioms() == Axioms.NONE);
    return shown.isEmpty()
        ? List.of()
        : List.of("status: " + BySymbol.text(shown, Status::toString));
  }
}
