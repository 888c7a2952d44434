package termwright.orderings;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import termwright.orderings.internal.Signatures;
import termwright.problem.OrderHints;
import termwright.term.Symbol;

/** A strict partial order on a finite set of symbols, which is the signature of an order. */
public final class Precedence implements Parameter {
  /**
   * The statement {@code greater > lesser}.
   *
   * @param greater the symbol above
   * @param lesser the symbol below
   */
  public record Pair(Symbol greater, Symbol lesser) {}

  private final List<Symbol> symbols;
  private final Map<Symbol, Integer> indices = new HashMap<>();

  /** For each symbol, all symbols below it: the relation is stored transitively closed. */
  private final BitSet[] below;

  /** For each symbol, those below it with none in between, by ascending index. */
  private final int[][] covered;

  private Precedence(Collection<Symbol> signature, Collection<Pair> pairs) {
    symbols = ImmutableSet.copyOf(signature).asList();
    symbols.forEach(symbol -> indices.put(symbol, indices.size()));
    below = new BitSet[symbols.size()];
    covered = new int[symbols.size()][];
    List<List<Integer>> stated = new ArrayList<>();
    symbols.forEach(symbol -> stated.add(new ArrayList<>()));
    pairs.forEach(pair -> stated.get(index(pair.greater)).add(index(pair.lesser)));
    for (int f : bottomUp(stated)) {
      BitSet row = new BitSet();
      stated.get(f).forEach(g -> row.or(below[g]));
      covered[f] =
          stated.get(f).stream()
              .filter(g -> !row.get(g))
              .mapToInt(g -> g)
              .sorted()
              .distinct()
              .toArray();
      stated.get(f).forEach(row::set);
      below[f] = row;
    }
  }

  /** Each symbol after those that are stated to be below it, so that one pass closes the rows. */
  private List<Integer> bottomUp(List<List<Integer>> stated) {
    List<Integer> finished = new ArrayList<>();
    int[] followed = new int[stated.size()];
    boolean[] entered = new boolean[stated.size()];
    boolean[] onPath = new boolean[stated.size()];
    Deque<Integer> path = new ArrayDeque<>();
    for (int start = 0; start < stated.size(); start++) {
      if (!entered[start]) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        int f = path.element();
        entered[f] = true;
        onPath[f] = followed[f] < stated.get(f).size();
        if (!onPath[f]) {
          finished.add(path.pop());
          continue;
        }
        int g = stated.get(f).get(followed[f]++);
        if (onPath[g]) {
          throw new InadmissibleException("the precedence has a cycle through " + symbols.get(f));
        }
        if (!entered[g]) {
          path.push(g);
        }
      }
    }
    return finished;
  }

  /**
   * The transitive closure of the pairs.
   *
   * @throws InadmissibleException if they form a cycle, or mention a symbol that is not given
   */
  public static Precedence of(Collection<Symbol> symbols, Collection<Pair> pairs) {
    return new Precedence(symbols, pairs);
  }

  /** The total precedence that lists the greatest symbol first. */
  public static Precedence total(List<Symbol> symbols) {
    return new Precedence(symbols, chain(symbols));
  }

  /**
   * The least precedence on the symbols that contains the chains of names that a user has stated.
   *
   * @throws InadmissibleException if they form a cycle, or a name is not that of a symbol
   */
  public static Precedence stated(Collection<Symbol> symbols, OrderHints hints) {
    List<Pair> pairs = new ArrayList<>();
    for (List<String> names : hints.precedence()) {
      pairs.addAll(
          chain(
              names.stream()
                  .map(name -> Signatures.named(name, symbols, "the precedence"))
                  .toList()));
    }
    return new Precedence(symbols, pairs);
  }

  private static List<Pair> chain(List<Symbol> symbols) {
    return IntStream.range(1, symbols.size())
        .mapToObj(i -> new Pair(symbols.get(i - 1), symbols.get(i)))
        .toList();
  }

  /** The signature, in the order in which it was given. */
  public List<Symbol> symbols() {
    return symbols;
  }

  /**
   * Whether {@code f > g}.
   *
   * @throws InadmissibleException if a symbol is not in the signature
   */
  public boolean greater(Symbol f, Symbol g) {
    return below[index(f)].get(index(g));
  }

  /** Whether any two symbols are comparable. */
  public boolean isTotal() {
    return chain(descending()).stream().allMatch(pair -> greater(pair.greater, pair.lesser));
  }

  /** The fewest pairs whose transitive closure is this precedence, from the top down. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (Symbol f : descending()) {
      Arrays.stream(covered[index(f)]).forEach(g -> pairs.add(new Pair(f, symbols.get(g))));
    }
    return pairs;
  }

  /** A linear extension, the greatest symbol first. */
  public List<Symbol> descending() {
    // Whatever is above a symbol has more symbols below it.
    int[] counts = Arrays.stream(below).mapToInt(BitSet::cardinality).toArray();
    return symbols.stream().sorted(Comparator.comparingInt(f -> -counts[index(f)])).toList();
  }

  private int index(Symbol symbol) {
    Integer index = indices.get(symbol);
    if (index == null) {
      throw new InadmissibleException(symbol + " is not in the signature of the precedence");
    }
    return index;
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of(
        "precedence",
        pairs().stream().map(pair -> List.of(pair.greater.name(), pair.lesser.name())).toList());
  }

  @Override
  public List<String> lines() {
    return List.of("precedence: " + this);
  }

  /** The pairs joined to chains, as in {@code f > g > a, f > h}. */
  @Override
  public String toString() {
    List<StringBuilder> chains = new ArrayList<>();
    Map<Symbol, StringBuilder> endingIn = new HashMap<>();
    for (Pair pair : pairs()) {
      StringBuilder chain = endingIn.remove(pair.greater);
      if (chain == null) {
        chain = new StringBuilder(pair.greater.toString());
        chains.add(chain);
      }
      endingIn.putIfAbsent(pair.lesser, chain.append(" > ").append(pair.lesser));
    }
    return chains.isEmpty() ? "empty" : String.join(", ", chains);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Precedence that
        && indices.keySet().equals(that.indices.keySet())
        && ImmutableSet.copyOf(pairs()).equals(ImmutableSet.copyOf(that.pairs()));
  }

  @Override
  public int hashCode() {
    return ImmutableSet.copyOf(pairs()).hashCode();
  }
}
