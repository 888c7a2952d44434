package termwright.term;

import static java.util.Objects.requireNonNull;

import com.google.common.graph.Graph;
import com.google.common.graph.Graphs;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The subsort order, with a kind above each connected part. A set of sorts is a set of indices. */
final class SortOrder {
  /** The proper sorts in the order of their declarations, and then the kinds. */
  private final List<Sort> sorts = new ArrayList<>();

  private final Map<String, Sort> byName = new HashMap<>();
  private final Map<Integer, Sort> kinds = new HashMap<>();
  private final List<BitSet> above = new ArrayList<>();
  private final List<BitSet> below = new ArrayList<>();

  /** The graph has an edge from each sort to those that are declared directly above it. */
  SortOrder(Sorts signature, Graph<String> subsorts) {
    subsorts.nodes().forEach(name -> add(signature, name));
    Traverser<String> connected = Traverser.forGraph(subsorts::adjacentNodes);
    for (String name : subsorts.nodes()) {
      if (subsorts.outDegree(name) == 0 && !kinds.containsKey(named(name).index)) {
        Sort kind = add(signature, kindName(name));
        kinds.put(kind.index, kind);
        relate(kind, kind);
        for (String member : connected.breadthFirst(name)) {
          kinds.put(named(member).index, kind);
          byName.put(kindName(member), kind);
          relate(named(member), kind);
        }
      }
      Graphs.reachableNodes(subsorts, name).forEach(upper -> relate(named(name), named(upper)));
    }
  }

  private static String kindName(String member) {
    return "[" + member + "]";
  }

  private Sort add(Sorts signature, String name) {
    Sort sort = new Sort(signature, name, sorts.size());
    sorts.add(sort);
    byName.put(name, sort);
    above.add(new BitSet());
    below.add(new BitSet());
    return sort;
  }

  private void relate(Sort lower, Sort upper) {
    above(lower).set(upper.index);
    below(upper).set(lower.index);
  }

  List<Sort> all() {
    return Collections.unmodifiableList(sorts);
  }

  Optional<Sort> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Sort named(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException(name + " is no sort"));
  }

  Sort kindOf(int index) {
    return requireNonNull(kinds.get(index));
  }

  /** The sort and those above it. The caller must not change the set. */
  BitSet above(Sort sort) {
    return above.get(sort.index);
  }

  /** The sort and those below it. The caller must not change the set. */
  BitSet below(Sort sort) {
    return below.get(sort.index);
  }

  List<Sort> sortsIn(BitSet set) {
    return set.stream().mapToObj(sorts::get).toList();
  }

  List<Sort> greatest(BitSet set) {
    return extremes(set, above);
  }

  List<Sort> least(BitSet set) {
    return extremes(set, below);
  }

  private List<Sort> extremes(BitSet set, List<BitSet> beyond) {
    List<Sort> extremes = new ArrayList<>(1);
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      if (meet(beyond.get(i), set).cardinality() == 1) {
        extremes.add(sorts.get(i));
      }
    }
    return extremes;
  }

  /** The greatest proper sorts of a kind. */
  List<Sort> greatestIn(Sort kind) {
    BitSet proper = (BitSet) below(kind).clone();
    proper.clear(kind.index);
    return greatest(proper);
  }

  static BitSet meet(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortOrder that && sorts.equals(that.sorts) && above.equals(that.above);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sorts, above);
  }
}
