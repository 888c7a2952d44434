package termwright.orderings.internal.multiset;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.OrderPair;

/**
 * Decides the multiset extension of an order pair (Definition 2.1). Each element on the right must
 * be <em>paired</em> with a left element of its own that is at least as great, or be
 * <em>dominated</em> by a strictly greater left element that is not paired. The search chooses the
 * dominators; pairing the rest is a matching problem. Elements are numbered, and equal ones share a
 * number.
 */
public final class MultisetCover {
  private final int[] supply;
  private final int[] demand;

  /** For each right element, the left ones that are strictly greater. */
  private final BitSet[] dominators;

  /** For each right element, the left ones that are at least as great, but not strictly greater. */
  private final BitSet[] partners;

  private final Budget budget;

  private MultisetCover(int[] supply, int[] demand, Budget budget) {
    this.supply = supply;
    this.demand = demand;
    this.budget = budget;
    dominators = new BitSet[demand.length];
    partners = new BitSet[demand.length];
    Arrays.setAll(dominators, j -> new BitSet());
    Arrays.setAll(partners, j -> new BitSet());
  }

  /** Compares all pairs, and cancels equivalent elements (Lemma 6.2). */
  public static <T> MultisetCover of(
      OrderPair<T> order, Collection<T> left, Collection<T> right, Budget budget) {
    ImmutableMultiset<T> leftSet = ImmutableMultiset.copyOf(left);
    ImmutableMultiset<T> rightSet = ImmutableMultiset.copyOf(right);
    List<T> lefts = leftSet.elementSet().asList();
    List<T> rights = rightSet.elementSet().asList();
    MultisetCover cover = new MultisetCover(counts(leftSet), counts(rightSet), budget);
    for (int j = 0; j < rights.size(); j++) {
      for (int i = 0; i < lefts.size() && cover.demand[j] > 0; i++) {
        budget.spend();
        if (order.greater(lefts.get(i), rights.get(j))) {
          cover.dominators[j].set(i);
        } else if (order.atLeast(lefts.get(i), rights.get(j))) {
          cover.relate(i, j, order.atLeast(rights.get(j), lefts.get(i)));
        }
      }
    }
    return cover;
  }

  private static int[] counts(Multiset<?> multiset) {
    return multiset.entrySet().stream().mapToInt(Multiset.Entry::getCount).toArray();
  }

  private void relate(int i, int j, boolean equivalent) {
    if (equivalent) {
      int cancelled = Math.min(supply[i], demand[j]);
      supply[i] -= cancelled;
      demand[j] -= cancelled;
    } else {
      partners[j].set(i);
    }
  }

  /** Whether the right side can be covered; if strictly, with a left element that is not paired. */
  public boolean exists(boolean strictly) {
    BitSet candidates = positive(supply);
    BitSet open = positive(demand);
    // An element that can be paired with nothing loses nothing by dominating.
    BitSet chosen = (BitSet) candidates.clone();
    open.stream().forEach(j -> chosen.andNot(partners[j]));
    candidates.andNot(chosen);
    return DeepStack.call(2 * candidates.cardinality(), () -> search(chosen, candidates, strictly));
  }

  /** Whether some of the candidates complete the dominators chosen so far. */
  private boolean search(BitSet chosen, BitSet candidates, boolean strictly) {
    BitSet open = positive(demand);
    BitSet mustPair = new BitSet();
    for (int j = 0; j < demand.length; j++) {
      open.set(j, open.get(j) && !dominators[j].intersects(chosen));
      mustPair.set(j, open.get(j) && !dominators[j].intersects(candidates));
    }
    budget.spend(demand.length);
    if (!canPair(mustPair, chosen)) {
      return false;
    }
    open.andNot(mustPair);
    if (open.isEmpty()) {
      return !strictly || total(supply, positive(supply)) > total(demand, mustPair);
    }
    BitSet viable = new BitSet();
    candidates.stream().filter(i -> canPair(mustPair, with(chosen, i))).forEach(viable::set);
    if (!viable.equals(candidates)) {
      return search(chosen, viable, strictly);
    }
    int next = mostConstrained(open, candidates).nextSetBit(0);
    viable.clear(next);
    return search(with(chosen, next), viable, strictly) || search(chosen, viable, strictly);
  }

  /** The possible dominators of the open element that has the fewest. */
  private BitSet mostConstrained(BitSet open, BitSet candidates) {
    return open.stream()
        .mapToObj(
            j -> {
              BitSet possible = (BitSet) dominators[j].clone();
              possible.and(candidates);
              return possible;
            })
        .min(Comparator.comparingInt(BitSet::cardinality))
        .orElseThrow();
  }

  /** Whether these right elements all find partners, if one copy of each dominator is set aside. */
  private boolean canPair(BitSet rights, BitSet chosen) {
    int[] free = supply.clone();
    chosen.stream().forEach(i -> free[i]--);
    Pairing pairing = new Pairing(free, partners, budget);
    return rights.stream().allMatch(j -> pairing.add(j, demand[j]));
  }

  private static BitSet positive(int[] counts) {
    BitSet set = new BitSet();
    for (int i = 0; i < counts.length; i++) {
      set.set(i, counts[i] > 0);
    }
    return set;
  }

  private static BitSet with(BitSet set, int element) {
    BitSet larger = (BitSet) set.clone();
    larger.set(element);
    return larger;
  }

  private static long total(int[] counts, BitSet elements) {
    return elements.stream().mapToLong(i -> counts[i]).sum();
  }
}
