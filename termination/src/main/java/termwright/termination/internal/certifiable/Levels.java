package termwright.termination.internal.certifiable;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * The orders of a family whose precedence can be given as numbers, as CPF demands.
 *
 * <p>Numbers compare more symbols than a partial precedence does. AC-KBO loses a comparison by that
 * only if an AC symbol comes to be above a symbol that it was not above. So such a symbol must get
 * at least the same number. That is possible if, of two AC symbols, one that is above something
 * that the other is not above, is above the other too.
 */
public record Levels(OrderFamily family) implements OrderFamily {
  /**
   * The numbers of a precedence that this family has found, or of one without AC symbols; else
   * none.
   */
  public static Optional<Map<Symbol, Integer>> of(Precedence precedence) {
    List<Symbol> symbols = precedence.symbols();
    List<Precedence.Pair> bottomUp = Lists.reverse(precedence.pairs());
    List<Symbol> sums = symbols.stream().filter(Symbol::isAc).toList();
    Map<Symbol, Integer> levels = new LinkedHashMap<>(Maps.toMap(symbols, f -> 1));
    // A path that raises a level passes each AC symbol at most once.
    for (int round = 0; round <= sums.size() + 1; round++) {
      Map<Symbol, Integer> before = Map.copyOf(levels);
      bottomUp.forEach(
          pair ->
              levels.merge(pair.greater(), levels.getOrDefault(pair.lesser(), 0) + 1, Math::max));
      for (Symbol f : sums) {
        symbols.stream()
            .filter(g -> !precedence.greater(f, g))
            .forEach(g -> levels.merge(g, levels.getOrDefault(f, 0), Math::max));
      }
      if (levels.equals(before)) {
        return Optional.of(levels);
      }
    }
    return Optional.empty();
  }

  @Override
  public String name() {
    return family.name();
  }

  @Override
  public String description() {
    return family.description();
  }

  @Override
  public Set<Trait> traits() {
    return family.traits();
  }

  @Override
  public ReductionOrder order(Parameters parameters) {
    return family.order(parameters);
  }

  @Override
  public Encoding encode(Circuit circuit, SearchOptions options) {
    Encoding inner = family.encode(circuit, options);
    List<Symbol> declared = new ArrayList<>();
    return new Encoding() {
      @Override
      public void declare(Symbol symbol) {
        inner.declare(symbol);
        declared.add(symbol);
        List<Symbol> sums = declared.stream().filter(Symbol::isAc).toList();
        for (List<Symbol> two : Lists.cartesianProduct(sums, sums)) {
          Symbol f = two.get(0);
          Symbol g = two.get(1);
          for (Symbol h : two.contains(symbol) ? declared : List.of(symbol)) {
            circuit.spend();
            circuit.require(
                circuit.implies(
                    circuit.above(f, h), circuit.or(circuit.above(g, h), circuit.above(f, g))));
          }
        }
      }

      @Override
      public Formula greater(Term s, Term t) {
        return inner.greater(s, t);
      }

      @Override
      public Formula greaterOrEqual(Term s, Term t) {
        return inner.greaterOrEqual(s, t);
      }

      @Override
      public List<Formula> preferences() {
        return inner.preferences();
      }

      @Override
      public Optional<String> bound() {
        return inner.bound();
      }

      @Override
      public Parameters parameters(Model model, List<Symbol> symbols) {
        return inner.parameters(model, symbols);
      }
    };
  }
}
