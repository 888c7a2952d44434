package termwright.unification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import termwright.limits.Budget;

/**
 * The minimal solutions of a {@link DiophantineSystem}; every other solution is a sum of these.
 *
 * @param work what it cost to find them
 */
record Basis(List<Vector> vectors, long work) {
  /** A solution, as its unknowns that are not 0, in ascending order, with their values. */
  static final class Vector {
    final int[] support;
    final int[] values;

    private Vector(int[] dense) {
      support = IntStream.range(0, dense.length).filter(i -> dense[i] > 0).toArray();
      values = IntStream.of(support).map(i -> dense[i]).toArray();
    }

    private boolean isBelow(int[] dense) {
      for (int i = 0; i < support.length; i++) {
        if (values[i] > dense[support[i]]) {
          return false;
        }
      }
      return true;
    }
  }

  static Basis of(DiophantineSystem system, Budget budget) {
    long before = budget.spent();
    ContejeanDevie search = new ContejeanDevie(system, budget);
    for (int unknown = system.unknowns() - 1; unknown >= 0; unknown--) {
      search.grow(unknown);
    }
    return new Basis(List.copyOf(search.found), budget.spent() - before);
  }

  /**
   * Contejean and Devie, "An Efficient Incremental Algorithm for Solving Systems of Linear
   * Diophantine Equations": grow a vector only in directions that bring its defect closer to 0.
   */
  private static final class ContejeanDevie {
    private final DiophantineSystem system;
    private final Budget budget;
    private final List<Vector> found = new ArrayList<>();
    private final int[] vector;
    private final long[] defect;

    /** What an elder sibling grows, the younger ones leave alone, so each vector is met once. */
    private final boolean[] frozen;

    ContejeanDevie(DiophantineSystem system, Budget budget) {
      this.system = system;
      this.budget = budget;
      this.vector = new int[system.unknowns()];
      this.defect = new long[system.rows().size()];
      this.frozen = new boolean[vector.length];
      Arrays.fill(frozen, true);
    }

    /** Thaws an unknown, and explores the vectors that have more of it. */
    void grow(int unknown) {
      budget.spend(1 + (vector.length + found.size()) / 64);
      frozen[unknown] = unknown >= system.unbounded();
      boolean solved = add(unknown, 1);
      // No vector above a solution is minimal.
      if (!isAboveASolution()) {
        if (solved) {
          found.add(new Vector(vector));
        } else {
          explore();
        }
      }
      add(unknown, -1);
      frozen[unknown] = false;
    }

    /** The most frozen child goes first, so that a solution is found before those above it. */
    private void explore() {
      int[] directions = new int[vector.length];
      int count = 0;
      for (int unknown = 0; unknown < vector.length; unknown++) {
        if (!frozen[unknown] && lessensDefect(unknown)) {
          frozen[unknown] = true;
          directions[count++] = unknown;
        }
      }
      while (count > 0) {
        grow(directions[--count]);
      }
    }

    private boolean add(int unknown, int amount) {
      vector[unknown] += amount;
      boolean solved = true;
      for (int row = 0; row < defect.length; row++) {
        defect[row] += (long) amount * system.rows().get(row).get(unknown);
        solved &= defect[row] == 0;
      }
      return solved;
    }

    private boolean lessensDefect(int unknown) {
      long product = 0;
      for (int row = 0; row < defect.length; row++) {
        product += defect[row] * system.rows().get(row).get(unknown);
      }
      return product < 0;
    }

    private boolean isAboveASolution() {
      for (Vector solution : found) {
        if (solution.isBelow(vector)) {
          return true;
        }
      }
      return false;
    }
  }
}
