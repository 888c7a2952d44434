package termwright.orientation;

import com.google.common.collect.Collections2;
import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import termwright.orderings.Precedence;
import termwright.term.Symbol;

/** Every precedence on a few symbols, for brute force. */
public final class AllPrecedences {
  private AllPrecedences() {}

  /** The total ones, or all: each is the closure of some pairs of a total one. */
  public static List<Precedence> on(List<Symbol> symbols, boolean total) {
    Set<Precedence> all = new LinkedHashSet<>();
    for (List<Symbol> chain : Collections2.permutations(symbols)) {
      Set<Precedence.Pair> pairs = new LinkedHashSet<>();
      for (int i = 0; i < chain.size(); i++) {
        for (Symbol lesser : chain.subList(i + 1, chain.size())) {
          pairs.add(new Precedence.Pair(chain.get(i), lesser));
        }
      }
      for (Set<Precedence.Pair> some : total ? Set.of(pairs) : Sets.powerSet(pairs)) {
        all.add(Precedence.of(symbols, some));
      }
    }
    return List.copyOf(all);
  }
}
