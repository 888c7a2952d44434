package termwright.unification;

import java.util.Arrays;
import termwright.limits.Budget;
import termwright.unification.Basis.Vector;

/**
 * Enumerates the subsets of a basis that give each alien exactly one atom and each variable at
 * least one. The aliens are covered first, since they leave the fewest choices.
 */
final class Selection {
  /** Receives the first {@code count} entries of {@code chosen}, and says whether to go on. */
  interface Visitor {
    boolean visit(int[] chosen, int count);
  }

  private final SumEquations sums;
  private final Conflicts conflicts;
  private final Budget budget;
  private final Visitor visitor;

  /** The vectors without an alien. */
  private final int[] plain;

  /** By variable: its last place in {@link #plain}, or -1. */
  private final int[] lastChance;

  /** The most variables that a vector with an alien covers. */
  private int reach;

  /** By unknown: the number of chosen vectors that have it. */
  private final int[] cover;

  private final int[] chosen;
  private int count;

  Selection(SumEquations sums, Conflicts conflicts, Budget budget, Visitor visitor) {
    this.sums = sums;
    this.conflicts = conflicts;
    this.budget = budget;
    this.visitor = visitor;
    this.cover = new int[sums.summands.size()];
    this.chosen = new int[sums.vectors.size()];
    this.lastChance = new int[sums.variables];
    Arrays.fill(lastChance, -1);
    int[] usable = new int[chosen.length];
    int length = 0;
    for (int index = 0; index < chosen.length; index++) {
      Vector vector = sums.vectors.get(index);
      if (sums.hasAlien(vector)) {
        reach = Math.max(reach, vector.support.length - 1);
      } else if (conflicts.admits(index, chosen, 0)) {
        for (int unknown : vector.support) {
          lastChance[unknown] = length;
        }
        usable[length++] = index;
      }
    }
    this.plain = Arrays.copyOf(usable, length);
  }

  /** Visits each subset, and says whether the visitor let it finish. */
  boolean run() {
    return coverAliens(sums.variables);
  }

  private boolean coverAliens(int from) {
    int alien = from;
    while (alien < cover.length && cover[alien] > 0) {
      alien++;
    }
    if (dependOnAliens() > (long) reach * (cover.length - alien)) {
      return true;
    }
    if (alien == cover.length) {
      return coverVariables(0);
    }
    budget.spend(chosen.length / 32);
    for (int index = 0; index < chosen.length; index++) {
      if (isNextFor(alien, sums.vectors.get(index)) && choose(index)) {
        if (!coverAliens(alien + 1)) {
          return false;
        }
        retract();
      }
    }
    return true;
  }

  /** The number of uncovered variables that only a vector with an alien can cover. */
  private int dependOnAliens() {
    int needy = 0;
    for (int variable = 0; variable < lastChance.length; variable++) {
      needy += cover[variable] == 0 && lastChance[variable] < 0 ? 1 : 0;
    }
    return needy;
  }

  /** Whether a vector has this alien, and none that is covered. */
  private boolean isNextFor(int alien, Vector vector) {
    boolean has = false;
    for (int unknown : vector.support) {
      if (unknown >= sums.variables && cover[unknown] > 0) {
        return false;
      }
      has |= unknown == alien;
    }
    return has;
  }

  private boolean coverVariables(int from) {
    // The next vector must come no later than the last chance of any uncovered variable.
    int end = Integer.MAX_VALUE;
    for (int variable = 0; variable < lastChance.length; variable++) {
      end = cover[variable] == 0 ? Math.min(end, lastChance[variable]) : end;
    }
    if (end == Integer.MAX_VALUE && !visitor.visit(chosen, count)) {
      return false;
    }
    // Late vectors first: they leave few others to add, so small unifiers come early.
    for (int place = Math.min(end, plain.length - 1); place >= from; place--) {
      if (choose(plain[place])) {
        if (!coverVariables(place + 1)) {
          return false;
        }
        retract();
      }
    }
    return true;
  }

  private boolean choose(int index) {
    budget.spend();
    if (overfills(sums.vectors.get(index)) || !conflicts.admits(index, chosen, count)) {
      return false;
    }
    chosen[count++] = index;
    for (int unknown : sums.vectors.get(index).support) {
      cover[unknown]++;
    }
    return true;
  }

  private boolean overfills(Vector vector) {
    return !sums.singles.isEmpty()
        && Arrays.stream(vector.support)
            .anyMatch(unknown -> cover[unknown] > 0 && sums.singles.get(unknown));
  }

  private void retract() {
    for (int unknown : sums.vectors.get(chosen[--count]).support) {
      cover[unknown]--;
    }
  }
}
