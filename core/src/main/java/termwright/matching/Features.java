package termwright.matching;

import java.util.List;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Term;

/**
 * Counts on a tuple of terms that instantiation cannot lower: the size of each term, and how often
 * each path of symbols leads down from its root. They are hashed into 64 counters of 7 bits, and a
 * sum of such counts is one too. So a tuple with a greater counter generalises no tuple with a
 * lesser one, and eight counters are compared at a time.
 */
final class Features {
  private static final int WORDS = 8;
  private static final int MOST = 127;
  private static final long GUARDS = 0x8080808080808080L;
  private static final int LONGEST_PATH = 5;

  private final long[] counters = new long[WORDS];

  /** One bit for each counter that is not 0. */
  private long present;

  Features(List<Term> tuple) {
    for (int i = 0; i < tuple.size(); i++) {
      int path = extend(1, i);
      count(path, tuple.get(i).size() - 1);
      countPaths(tuple.get(i), path, 1, LONGEST_PATH);
    }
  }

  /** False only if the other tuple is no instance of this one. */
  boolean mayGeneralize(Features other) {
    if ((present & ~other.present) != 0) {
      return false;
    }
    long guards = GUARDS;
    for (int i = 0; i < WORDS; i++) {
      // A subtraction borrows the guard bit exactly if this counter is the greater.
      guards &= (other.counters[i] | GUARDS) - counters[i];
    }
    return guards == GUARDS;
  }

  private void countPaths(Term term, int above, long times, int length) {
    if (length > 0 && term instanceof Application application) {
      Axioms axioms = application.symbol().axioms();
      int path = extend(above, application.symbol().hashCode());
      count(path, axioms.isAssociative() ? times * (application.width() - 1) : times);
      for (int i = 0; i < application.count(); i++) {
        int below = extend(path, axioms == Axioms.NONE ? i : 0);
        long occurrences = Math.min(times * application.multiplicity(i), MOST);
        countPaths(application.argument(i), below, occurrences, length - 1);
      }
    }
  }

  private void count(int path, long amount) {
    if (amount > 0) {
      int counter = path >>> 26;
      int shift = 8 * (counter % 8);
      long room = MOST - ((counters[counter / 8] >>> shift) & MOST);
      counters[counter / 8] += Math.min(amount, room) << shift;
      present |= 1L << counter;
    }
  }

  private static int extend(int path, int step) {
    return (Integer.rotateLeft(path, 13) + step + 1) * 0x9E3779B9;
  }
}
