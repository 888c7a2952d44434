package termwright.orderings.internal.multiset;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.BitSet;
import java.util.List;
import termwright.limits.Budget;

/** A bipartite matching with multiplicities, grown by augmenting paths. */
final class Pairing {
  private final int[] free;
  private final BitSet[] partners;
  private final Budget budget;

  /** How many copies of each left element (row) serve each right element (column). */
  private final Table<Integer, Integer, Integer> paired = HashBasedTable.create();

  /** Takes over {@code free}, the number of copies of each left element. */
  Pairing(int[] free, BitSet[] partners, Budget budget) {
    this.free = free;
    this.partners = partners;
    this.budget = budget;
  }

  /** Pairs this many copies of a right element, moving earlier pairs if need be. */
  boolean add(int right, int copies) {
    int missing = copies;
    while (missing > 0) {
      int gained = augment(right, missing, new BitSet());
      if (gained == 0) {
        return false;
      }
      missing -= gained;
    }
    return true;
  }

  private int augment(int right, int wanted, BitSet visited) {
    BitSet lefts = partners[right];
    for (int left = lefts.nextSetBit(0); left >= 0; left = lefts.nextSetBit(left + 1)) {
      budget.spend();
      int gained = visited.get(left) ? 0 : take(left, wanted, visited);
      if (gained > 0) {
        paired.row(left).merge(right, gained, Integer::sum);
        return gained;
      }
    }
    return 0;
  }

  /** Takes copies of a left element: free ones, or ones whose partners can move elsewhere. */
  private int take(int left, int wanted, BitSet visited) {
    visited.set(left);
    if (free[left] > 0) {
      int taken = Math.min(wanted, free[left]);
      free[left] -= taken;
      return taken;
    }
    for (int right : List.copyOf(paired.row(left).keySet())) {
      int held = paired.row(left).getOrDefault(right, 0);
      int moved = held == 0 ? 0 : augment(right, Math.min(wanted, held), visited);
      if (moved > 0) {
        paired.put(left, right, held - moved);
        return moved;
      }
    }
    return 0;
  }
}
