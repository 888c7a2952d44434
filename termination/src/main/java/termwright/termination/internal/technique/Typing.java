package termwright.termination.internal.technique;

import static java.util.Objects.requireNonNull;
import static termwright.termination.proof.Signatures.root;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** The most general sorts under which rules are well sorted. */
public final class Typing {
  /** The argument that stands for a symbol's result. */
  private static final int RESULT = -1;

  private record Slot(Symbol symbol, int argument) {}

  private final Map<Slot, Integer> sorts = new HashMap<>();
  private int count;

  public Typing(List<Rule> rules) {
    MutableGraph<Slot> same = GraphBuilder.undirected().allowsSelfLoops(true).build();
    for (Rule rule : rules) {
      Map<Term, Slot> variables = new HashMap<>();
      Slot whole = new Slot(root(rule.left()), RESULT);
      visit(rule.left(), whole, variables, same);
      visit(rule.right(), whole, variables, same);
    }
    for (Slot slot : same.nodes()) {
      if (!sorts.containsKey(slot)) {
        Graphs.reachableNodes(same, slot).forEach(other -> sorts.put(other, count));
        count++;
      }
    }
  }

  private static void visit(
      Term term, Slot place, Map<Term, Slot> variables, MutableGraph<Slot> same) {
    if (term instanceof Application call) {
      same.putEdge(place, new Slot(call.symbol(), RESULT));
      for (int i = 0; i < call.count(); i++) {
        visit(call.argument(i), new Slot(call.symbol(), i), variables, same);
      }
    } else {
      same.putEdge(place, variables.computeIfAbsent(term, x -> place));
    }
  }

  /** The sorts are the numbers below this. */
  public int count() {
    return count;
  }

  public int result(Symbol symbol) {
    return argument(symbol, RESULT);
  }

  public int argument(Symbol symbol, int i) {
    return requireNonNull(sorts.get(new Slot(symbol, i)));
  }
}
