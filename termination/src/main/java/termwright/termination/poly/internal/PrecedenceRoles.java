package termwright.termination.poly.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.termination.algebra.WeightedPathOrder;

/**
 * The roles in a {@link WeightedOrder}, with the circuit's total precedence. None has level 0, so
 * that new symbols can go below all.
 */
public record PrecedenceRoles(Circuit circuit) implements Roles {
  static Map<Symbol, WeightedPathOrder.Role> of(List<Symbol> descending) {
    Map<Symbol, WeightedPathOrder.Role> roles = new LinkedHashMap<>();
    descending.forEach(
        f ->
            roles.put(
                f,
                new WeightedPathOrder.Ranked(
                    descending.size() - roles.size(),
                    IntStream.range(0, f.arity()).boxed().toList())));
    return roles;
  }

  @Override
  public Formula above(Symbol f, Symbol g, boolean strictly) {
    return f.equals(g) ? Formula.of(!strictly) : circuit.above(f, g);
  }

  @Override
  public Formula isLowest(Symbol f) {
    return Formula.FALSE;
  }

  @Override
  public Formula collapses(Symbol f) {
    return Formula.FALSE;
  }

  @Override
  public List<List<Formula>> status(Symbol f) {
    return IntStream.range(0, f.arity())
        .mapToObj(k -> IntStream.range(0, f.arity()).mapToObj(i -> Formula.of(i == k)).toList())
        .toList();
  }

  @Override
  public Map<Symbol, WeightedPathOrder.Role> value(Model model, List<Symbol> symbols) {
    return of(model.precedence(symbols).descending());
  }
}
