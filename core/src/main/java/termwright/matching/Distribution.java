package termwright.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.term.Sort;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The ways in which unbound variables can share the arguments left in some pools of one AC symbol.
 *
 * <p>Matching the sums one after the other would try every subset of the first, only to fail in the
 * second. Here they form one system, solved argument by argument: the occurrences of each distinct
 * argument, an atom, must split among the variables in all the pools at once. Atoms interact only
 * in that no variable may stay empty, so most failures show in one pass.
 *
 * <p>Greater shares come first, so that a rewrite step does as much as it can. The arrays are
 * reused from one search to the next.
 */
final class Distribution {
  /** What the compiler knows of a system: its pools, and each variable's coefficient in each. */
  static final class Shape {
    private final int[] pools;
    private final int[][] coefficients;

    /** For each variable, the pools in which it occurs. */
    private final int[][] occurrences;

    /** For each pool, its last variable, which must take all that is left of an atom. */
    private final int[] closer;

    /** The variables from this one on are extensions, which may be empty. */
    private final int required;

    /** Whether each pool has a variable of its own that can take any rest. */
    private final boolean absorbing;

    /** By variable that its sort restricts: the sorts of the atoms that it may take. */
    private final Map<Integer, List<Sort>> sorts = new HashMap<>();

    /** The coefficients are those of the variables, and then that of any extension. */
    Shape(int[] pools, int[][] coefficients, List<Variable> variables, Symbol symbol) {
      this.pools = pools;
      this.coefficients = coefficients;
      this.required = variables.size();
      for (int i = 0; i < required; i++) {
        if (variables.get(i).isRestricted()) {
          sorts.put(i, variables.get(i).sort().orElseThrow().ofSummands(symbol));
        }
      }
      this.occurrences = new int[coefficients.length][];
      this.closer = new int[pools.length];
      for (int variable = 0; variable < coefficients.length; variable++) {
        int[] row = coefficients[variable];
        occurrences[variable] = IntStream.range(0, row.length).filter(p -> row[p] > 0).toArray();
        for (int pool : occurrences[variable]) {
          closer[pool] = variable;
        }
      }
      this.absorbing =
          Arrays.stream(closer)
              .allMatch(x -> Arrays.stream(coefficients[x]).sum() == 1 && !sorts.containsKey(x));
    }

    int firstPool() {
      return pools[0];
    }
  }

  /**
   * Passing this many cells of the table of shares costs a unit of work; small systems have fewer.
   */
  private static final int CELLS_PER_UNIT = 64;

  /** The longest array that Java allows, less the room that {@link #atLeast} adds. */
  private static final int MOST_CELLS = Integer.MAX_VALUE - 16;

  private int variables;
  private int pools;
  private int atomCount;
  private Term[] atoms = new Term[0];

  /** By atom and pool: the occurrences not yet given away. */
  private int[] counts = new int[0];

  /** By atom and variable: the occurrences given. */
  private int[] shares = new int[0];

  /** By pool: the arguments left, less those that the empty variables will need. */
  private int[] spare = new int[0];

  /** By pool: how far the merge of the atoms has come. */
  private int[] cursors = new int[0];

  /** By variable: the arguments that it has; an extension starts at 1, so is never in need. */
  private int[] held = new int[0];

  /** By variable: the last atom that it could take. */
  private int[] lastChance = new int[0];

  /** By atom and variable: whether the variable's sort rules the atom out. Null without sorts. */
  private @Nullable BitSet barred;

  /** Runs {@code next} on each distribution until it succeeds. */
  boolean search(Shape shape, Matcher matcher, Instruction next) {
    collectAtoms(shape, matcher.pools);
    Budget budget = matcher.budget;
    budget.spend(1 + atomCount / 8);
    barred = shape.sorts.isEmpty() ? null : barredCells(shape, matcher);
    if (!isPromising(shape, budget)) {
      return false;
    }
    int atom = 0;
    int variable = 0;
    boolean forward = true;
    while (atom >= 0) {
      if (atom == atomCount && next.run(matcher)) {
        return true;
      }
      forward = atom < atomCount && chooseShare(shape, atom, variable, forward);
      if (!forward) {
        budget.spend();
      }
      variable += forward ? 1 : -1;
      if (variable == variables || variable < 0) {
        atom += forward ? 1 : -1;
        variable = forward ? 0 : variables - 1;
        charge(variables, budget);
      }
    }
    return false;
  }

  /** A variable's value in the current distribution; null for an empty extension. */
  @Nullable Term share(int variable, Symbol symbol, Budget budget) {
    charge(atomCount, budget);
    Summands share = new Summands(symbol);
    for (int atom = 0; atom < atomCount; atom++) {
      share.add(atoms[atom], shares[atom * variables + variable]);
    }
    return share.isEmpty() ? null : share.sum();
  }

  private BitSet barredCells(Shape shape, Matcher matcher) {

    BitSet cells = new BitSet();
    shape.sorts.forEach(
        (variable, sorts) -> {
          matcher.budget.spend(atomCount);
          for (int atom = 0; atom < atomCount; atom++) {
            Term term = atoms[atom];
            cells.set(
                atom * variables + variable, sorts.stream().noneMatch(sort -> sort.admits(term)));
          }
        });
    return cells;
  }

  private static void charge(int cells, Budget budget) {
    if (cells >= CELLS_PER_UNIT) {
      budget.spend(cells / CELLS_PER_UNIT);
    }
  }

  /** Merges the sorted pools. */
  private void collectAtoms(Shape shape, Pool[] all) {
    variables = shape.coefficients.length;
    pools = shape.pools.length;
    int most = 0;
    for (int pool : shape.pools) {
      most += all[pool].sum.count();
    }
    reserve(most);
    Arrays.fill(cursors, 0, pools, 0);
    atomCount = 0;
    for (Term atom = leastAtom(shape, all); atom != null; atom = leastAtom(shape, all)) {
      for (int p = 0; p < pools; p++) {
        Pool pool = all[shape.pools[p]];
        boolean has = cursors[p] < pool.sum.count() && pool.sum.argument(cursors[p]).equals(atom);
        counts[atomCount * pools + p] = has ? pool.left[cursors[p]++] : 0;
      }
      atoms[atomCount++] = atom;
    }
    for (int p = 0; p < pools; p++) {
      spare[p] = all[shape.pools[p]].total;
    }
  }

  private @Nullable Term leastAtom(Shape shape, Pool[] all) {
    Term least = null;
    for (int p = 0; p < pools; p++) {
      Pool pool = all[shape.pools[p]];
      while (cursors[p] < pool.sum.count() && pool.left[cursors[p]] == 0) {
        cursors[p]++;
      }
      if (cursors[p] < pool.sum.count()) {
        Term first = pool.sum.argument(cursors[p]);
        least = least == null || first.compareTo(least) < 0 ? first : least;
      }
    }
    return least;
  }

  private void reserve(int mostAtoms) {
    if ((long) mostAtoms * Math.max(pools, variables) > MOST_CELLS) {
      throw new LimitReached(
          LimitReached.Kind.SIZE, "a sum has too many arguments to share among so many variables");
    }
    atoms = atoms.length < mostAtoms ? new Term[mostAtoms + 8] : atoms;
    counts = atLeast(counts, mostAtoms * pools);
    shares = atLeast(shares, mostAtoms * variables);
    spare = atLeast(spare, pools);
    cursors = atLeast(cursors, pools);
    held = atLeast(held, variables);
    lastChance = atLeast(lastChance, variables);
  }

  private static int[] atLeast(int[] array, int length) {
    return array.length < length ? new int[length + 8] : array;
  }

  /** Whether each variable could take some atom, and each atom could be split. */
  private boolean isPromising(Shape shape, Budget budget) {
    Arrays.fill(held, 0, shape.required, 0);
    Arrays.fill(held, shape.required, variables, 1);
    for (int variable = 0; variable < shape.required; variable++) {
      int atom = atomCount - 1;
      while (atom >= 0 && capacity(shape, atom, variable) == 0) {
        atom--;
      }
      charge(atomCount - atom, budget);
      lastChance[variable] = atom;
      for (int pool : shape.occurrences[variable]) {
        spare[pool] -= shape.coefficients[variable][pool];
        if (atom < 0 || spare[pool] < 0) {
          return false;
        }
      }
    }
    for (int atom = 0; !shape.absorbing && atom < atomCount; atom++) {
      charge(variables, budget);
      if (!splits(shape, atom, 0, budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean splits(Shape shape, int atom, int variable, Budget budget) {
    if (variable == variables) {
      return true;
    }
    int least = obligation(shape, atom, variable);
    for (int share = capacity(shape, atom, variable); share >= least; share--) {
      subtract(shape, variable, share, counts, atom * pools);
      boolean splits = splits(shape, atom, variable + 1, budget);
      subtract(shape, variable, -share, counts, atom * pools);
      if (splits) {
        return true;
      }
      budget.spend();
    }
    return false;
  }

  /** Gives a variable its {@code first} or its next share of an atom, if there is one. */
  private boolean chooseShare(Shape shape, int atom, int variable, boolean first) {
    int cell = atom * variables + variable;
    int share;
    if (first) {
      share = capacity(shape, atom, variable);
      int owed = held[variable] == 0 ? 1 : 0;
      if (share > owed) {
        share = Math.min(share, owed + timesIn(shape, variable, spare, 0));
      }
    } else {
      give(shape, atom, variable, -shares[cell]);
      share = shares[cell] - 1;
    }
    int least = held[variable] == 0 && lastChance[variable] == atom ? 1 : 0;
    if (share < least || share < obligation(shape, atom, variable)) {
      return false;
    }
    give(shape, atom, variable, share);
    shares[cell] = share;
    return true;
  }

  private void give(Shape shape, int atom, int variable, int share) {
    if (share != 0) {
      subtract(shape, variable, share, counts, atom * pools);
      // A variable's first argument was set aside from the start.
      int before = Math.max(held[variable], 1);
      held[variable] += share;
      subtract(shape, variable, Math.max(held[variable], 1) - before, spare, 0);
    }
  }

  /** The greatest share of an atom that a variable can take. */
  private int capacity(Shape shape, int atom, int variable) {
    return barred != null && barred.get(atom * variables + variable)
        ? 0
        : timesIn(shape, variable, counts, atom * pools);
  }

  /** The least share that leaves nothing of the atom in the pools which the variable closes. */
  private int obligation(Shape shape, int atom, int variable) {
    int least = 0;
    for (int pool : shape.occurrences[variable]) {
      int count = counts[atom * pools + pool];
      if (count > 0 && shape.closer[pool] == variable) {
        least = Math.max(least, 1 + divide(count - 1, shape.coefficients[variable][pool]));
      }
    }
    return least;
  }

  private static int timesIn(Shape shape, int variable, int[] byPool, int offset) {
    int times = Integer.MAX_VALUE;
    for (int pool : shape.occurrences[variable]) {
      times = Math.min(times, divide(byPool[offset + pool], shape.coefficients[variable][pool]));
    }
    return times;
  }

  private static void subtract(Shape shape, int variable, int share, int[] byPool, int offset) {
    for (int pool : shape.occurrences[variable]) {
      byPool[offset + pool] -= share * shape.coefficients[variable][pool];
    }
  }

  /** Nearly every coefficient is 1, and a branch is cheaper than a division. */
  private static int divide(int count, int coefficient) {
    return coefficient == 1 ? count : count / coefficient;
  }
}
