package termwright.orientation;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Precedence;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.term.Symbol;

/** Reads what the user has fixed against a signature. */
final class FixedParameters {
  private FixedParameters() {}

  /**
   * The pairs of the fixed precedence.
   *
   * @throws InputException if they form a cycle, or a hint names no symbol
   */
  static List<Precedence.Pair> precedence(OrderHints hints, Collection<Symbol> symbols) {
    if (hints.isEmpty()) {
      return List.of();
    }
    ImmutableListMultimap<String, Symbol> byName = Multimaps.index(symbols, Symbol::name);
    hints.weights().keySet().stream()
        .filter(name -> !name.equals("w0"))
        .forEach(name -> named(byName, name, "weights name "));
    if (hints.weights().containsKey("w0") && byName.containsKey("w0")) {
      throw new InputException(
          "the weight of w0 is ambiguous: a symbol has the name for variables");
    }
    List<Precedence.Pair> pairs = new ArrayList<>();
    for (List<String> chain : hints.precedence()) {
      List<Symbol> above = List.of();
      for (String name : chain) {
        List<Symbol> here = named(byName, name, "precedence names ");
        above.forEach(f -> here.forEach(g -> pairs.add(new Precedence.Pair(f, g))));
        above = here;
      }
    }
    try {
      return Precedence.of(symbols, pairs).pairs();
    } catch (InadmissibleException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static List<Symbol> named(
      ImmutableListMultimap<String, Symbol> byName, String name, String context) {
    if (!byName.containsKey(name)) {
      throw new InputException("the " + context + name + ", which is not a symbol of the problem");
    }
    return byName.get(name);
  }
}
