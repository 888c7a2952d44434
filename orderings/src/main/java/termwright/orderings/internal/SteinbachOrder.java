package termwright.orderings.internal;

import java.util.List;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Symbol;

/**
 * Steinbach's order (Definition 3.1): sums are compared as multisets. That is monotone only if
 * every AC symbol is minimal in the precedence (Theorem 3.3).
 */
public final class SteinbachOrder extends KnuthBendixOrder {
  public SteinbachOrder(Precedence precedence, Scale scale) {
    super(precedence, scale);
    for (Precedence.Pair pair : precedence.pairs()) {
      if (pair.greater().isAc()) {
        throw new InadmissibleException(
            "Steinbach's order needs every AC symbol to be minimal in the precedence, but %s > %s"
                .formatted(pair.greater(), pair.lesser()));
      }
    }
  }

  @Override
  Case compareSums(Symbol f, Difference sums, Recursion order, Budget budget) {
    return sums.decreases(order).named("3");
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    List<Symbol> fresh = Precedences.unknown(precedence, symbols);
    List<Symbol> minimal =
        Stream.concat(precedence.symbols().stream(), fresh.stream()).filter(Symbol::isAc).toList();
    return new SteinbachOrder(
        Precedences.withLowest(precedence, fresh, minimal), scale.with(fresh));
  }
}
