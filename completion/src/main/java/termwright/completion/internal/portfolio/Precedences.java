package termwright.completion.internal.portfolio;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Precedences for a path order to start from, as rules to prefer. A run left to itself lets terms
 * shrink, and so misses the systems that push a symbol inward or define it away.
 */
final class Precedences {
  private Precedences() {}

  /** Unary symbols, which are often inverses or maps, above the others, and constants last. */
  static List<Rule> byArity(List<Symbol> symbols) {
    return asRules(
        Lists.reverse(symbols).stream().sorted(Comparator.comparing(f -> f.arity() != 1)).toList());
  }

  /** The symbols in an arbitrary order that depends on the seed alone, and constants last. */
  static List<Rule> shuffled(List<Symbol> symbols, int seed) {
    List<Symbol> shuffled = new ArrayList<>(symbols);
    Collections.shuffle(shuffled, new Random(seed * 0x9E3779B97F4A7C15L));
    return asRules(shuffled);
  }

  private static List<Rule> asRules(List<Symbol> greatestFirst) {
    List<Symbol> chain =
        greatestFirst.stream().sorted(Comparator.comparing(f -> f.arity() == 0)).toList();
    List<Rule> rules = new ArrayList<>();
    for (int i = 1; i < chain.size(); i++) {
      // A path order has f(x, ..., x) above g(x, ..., x) exactly if f is above g.
      rules.add(new Rule(applied(chain.get(i - 1)), applied(chain.get(i))));
    }
    return rules;
  }

  private static Term applied(Symbol symbol) {
    return Application.of(symbol, Collections.nCopies(symbol.arity(), Variable.numbered(0)));
  }
}
