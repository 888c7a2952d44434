package termwright.orderings.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.orderings.Precedence;
import termwright.orderings.Precedence.Pair;
import termwright.term.Symbol;

/** What the orders need of a precedence beyond comparing two symbols. */
final class Precedences {
  private Precedences() {}

  /** Two symbols of which neither is above the other, in a precedence that is not total. */
  static List<Symbol> incomparable(Precedence precedence) {
    List<Symbol> symbols = precedence.symbols();
    Map<Symbol, Long> below =
        Maps.toMap(symbols, f -> symbols.stream().filter(g -> precedence.greater(f, g)).count());
    List<Symbol> descending =
        symbols.stream()
            .sorted(Comparator.<Symbol>comparingLong(f -> -requireNonNull(below.get(f))))
            .toList();
    for (int i = 1; i < descending.size(); i++) {
      if (!precedence.greater(descending.get(i - 1), descending.get(i))) {
        return descending.subList(i - 1, i + 1);
      }
    }
    throw new IllegalArgumentException("the precedence is total");
  }

  /** Those of the given symbols that are not in the signature, each once. */
  static List<Symbol> unknown(Precedence precedence, List<Symbol> candidates) {
    Set<Symbol> known = Set.copyOf(precedence.symbols());
    return candidates.stream().filter(symbol -> !known.contains(symbol)).distinct().toList();
  }

  /** Adds new symbols below all others, the greatest first. */
  static Precedence withLowest(Precedence precedence, List<Symbol> fresh) {
    return withLowest(precedence, fresh, List.of());
  }

  /** Adds new symbols below all others but the floor, whose symbols must be minimal and stay so. */
  static Precedence withLowest(Precedence precedence, List<Symbol> fresh, List<Symbol> floor) {
    List<Symbol> symbols = precedence.symbols();
    List<Symbol> inserted = fresh.stream().filter(f -> !floor.contains(f)).toList();
    List<Pair> pairs = new ArrayList<>(precedence.pairs());
    pairs.addAll(Precedence.total(inserted).pairs());
    // That chain puts the rest of the inserted symbols below its first.
    for (Symbol f :
        Iterables.concat(Iterables.limit(inserted, 1), Iterables.filter(fresh, floor::contains))) {
      symbols.stream().filter(g -> !floor.contains(g)).forEach(g -> pairs.add(new Pair(g, f)));
    }
    inserted.forEach(f -> floor.forEach(g -> pairs.add(new Pair(f, g))));
    return Precedence.of(
        ImmutableSet.<Symbol>builder().addAll(symbols).addAll(fresh).build(), pairs);
  }
}
