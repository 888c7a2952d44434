package termwright.matching;

import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Summands;
import termwright.term.Term;

/** The arguments of a subject's sum that no part of the pattern has taken yet. */
final class Pool {
  Application sum;

  /** For each entry of the sum, how many of its occurrences are left. */
  int[] left;

  int total;

  /** By alien: the entry at which its search starts. Null unless a match is being repeated. */
  int @Nullable [] starts;

  Pool(Application sum) {
    this.sum = sum;
    this.left = new int[Math.max(8, sum.count())];
  }

  void fill(Application subject) {
    sum = subject;
    starts = null;
    if (left.length < subject.count()) {
      left = new int[2 * subject.count()];
    }
    int width = 0;
    for (int i = 0; i < subject.count(); i++) {
      left[i] = subject.multiplicity(i);
      width += left[i];
    }
    total = width;
  }

  /** Takes a term, or its arguments if it is a sum, unless that is more than there is left. */
  boolean take(Term term, int times) {
    if (!(term instanceof Application part && part.symbol().equals(sum.symbol()))) {
      return takeArgument(term, times);
    }
    for (int i = 0; i < part.count(); i++) {
      if (!takeArgument(part.argument(i), (long) times * part.multiplicity(i))) {
        putBack(part, i, times);
        return false;
      }
    }
    return true;
  }

  /** Undoes a {@link #take} that succeeded. */
  void putBack(Term term, int times) {
    if (term instanceof Application part && part.symbol().equals(sum.symbol())) {
      putBack(part, part.count(), times);
    } else {
      takeArgument(term, -times);
    }
  }

  private void putBack(Application part, int entries, int times) {
    for (int i = 0; i < entries; i++) {
      takeArgument(part.argument(i), (long) -times * part.multiplicity(i));
    }
  }

  private boolean takeArgument(Term argument, long times) {
    int entry = sum.entryOf(argument);
    if (entry < 0 || left[entry] < times) {
      return false;
    }
    left[entry] -= (int) times;
    total -= (int) times;
    return true;
  }

  /** Whether what is left is {@code coefficient} times some sum. */
  boolean isDivisibleBy(int coefficient) {
    for (int i = 0; coefficient > 1 && i < sum.count(); i++) {
      if (left[i] % coefficient != 0) {
        return false;
      }
    }
    return true;
  }

  /** What is left, divided by {@code coefficient}; null if that is nothing. */
  @Nullable Term rest(int coefficient) {
    if (total == 0) {
      return null;
    }
    int first = 0;
    while (left[first] == 0) {
      first++;
    }
    if (total == coefficient) {
      return sum.argument(first);
    }
    Summands rest = new Summands(sum.symbol());
    for (int i = first; i < sum.count(); i++) {
      rest.add(sum.argument(i), left[i] / coefficient);
    }
    return rest.sum();
  }
}
