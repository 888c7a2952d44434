package termwright.orientation.circuit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.orderings.Precedence;
import termwright.term.Symbol;

/** The precedence that some edges stand for: their closure, or a total order that has them. */
public final class PrecedenceGraph {
  private final List<Symbol> symbols;
  private final List<Node.Above> edges;
  private final int greatest;
  private final boolean total;
  private @Nullable Precedence whole;

  /** The symbol numbered {@code greatest}, unless that is -1, is above all others. */
  public PrecedenceGraph(
      List<Symbol> symbols, List<Node.Above> edges, int greatest, boolean total) {
    this.symbols = List.copyOf(symbols);
    this.edges = edges;
    this.greatest = greatest;
    this.total = total;
  }

  public boolean holds(Node.Above atom) {
    if (whole == null) {
      whole = on(symbols);
    }
    return whole.greater(symbols.get(atom.greater()), symbols.get(atom.lesser()));
  }

  public boolean holds(Node.Greatest atom) {
    return atom.symbol() == greatest;
  }

  /** The precedence on a signature, which may lack symbols of the circuit and have others. */
  public Precedence on(List<Symbol> signature) {
    Set<Symbol> wanted = new HashSet<>(signature);
    List<List<Integer>> successors = new ArrayList<>();
    symbols.forEach(symbol -> successors.add(new ArrayList<>()));
    edges.forEach(edge -> successors.get(edge.greater()).add(edge.lesser()));
    if (total) {
      Set<Symbol> chain = new LinkedHashSet<>();
      sorted(successors).forEach(number -> chain.add(symbols.get(number)));
      chain.addAll(signature);
      return Precedence.total(chain.stream().filter(wanted::contains).toList());
    }
    List<Precedence.Pair> pairs = new ArrayList<>();
    for (int number = 0; number < symbols.size(); number++) {
      Symbol f = symbols.get(number);
      if (wanted.contains(f)) {
        List<Symbol> below = number == greatest ? signature : next(number, successors, wanted);
        below.stream().filter(g -> !g.equals(f)).forEach(g -> pairs.add(new Precedence.Pair(f, g)));
      }
    }
    return Precedence.of(signature, pairs);
  }

  /** The first wanted symbol on each path from {@code start}. */
  private List<Symbol> next(int start, List<List<Integer>> successors, Set<Symbol> wanted) {
    List<Symbol> found = new ArrayList<>();
    BitSet seen = new BitSet();
    List<Integer> pending = new ArrayList<>(successors.get(start));
    for (int i = 0; i < pending.size(); i++) {
      int number = pending.get(i);
      if (wanted.contains(symbols.get(number))) {
        found.add(symbols.get(number));
      } else if (!seen.get(number)) {
        seen.set(number);
        pending.addAll(successors.get(number));
      }
    }
    return found;
  }

  /** The numbers of the symbols from the greatest down; the earlier symbol wins a tie. */
  private List<Integer> sorted(List<List<Integer>> successors) {
    int[] incoming = new int[symbols.size()];
    edges.forEach(edge -> incoming[edge.lesser()]++);
    Queue<Integer> ready =
        new PriorityQueue<>(Comparator.comparingInt(i -> i == greatest ? -1 : i));
    for (int number = 0; number < incoming.length; number++) {
      if (incoming[number] == 0) {
        ready.add(number);
      }
    }
    List<Integer> sorted = new ArrayList<>();
    while (!ready.isEmpty()) {
      int number = ready.remove();
      sorted.add(number);
      for (int successor : successors.get(number)) {
        if (--incoming[successor] == 0) {
          ready.add(successor);
        }
      }
    }
    return sorted;
  }
}
