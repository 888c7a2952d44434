package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.Comparator;
import termwright.limits.LimitReached;

/** Collects the arguments of an AC symbol, and builds their canonical sum. */
public final class Summands {
  /** Up to this many entries, insertion beats merging. */
  private static final int FEW = 48;

  private final Symbol symbol;
  private Term[] terms;
  private int[] multiplicities;
  private int count;
  private long width;

  /** An empty sum under an AC symbol. */
  public Summands(Symbol symbol) {
    this(symbol, 4);
  }

  Summands(Symbol symbol, int capacity) {
    checkArgument(symbol.isAc(), "%s is not AC", symbol);
    this.symbol = symbol;
    this.terms = new Term[capacity];
    this.multiplicities = new int[capacity];
  }

  /** Adds a term, or its arguments if it is a sum itself. */
  public Summands add(Term term) {
    return add(term, 1);
  }

  /** Adds a term this many times, which may be 0. */
  public Summands add(Term term, int times) {
    if (times == 0) {
      return this;
    }
    if (term instanceof Application inner && inner.flattensInto(symbol)) {
      for (int i = 0; i < inner.count(); i++) {
        append(inner.argument(i), (long) times * inner.multiplicity(i));
      }
    } else {
      append(term, times);
    }
    return this;
  }

  /** Whether nothing was added. */
  public boolean isEmpty() {
    return count == 0;
  }

  /** The sum, which must not be empty. The sum of one term is that term. */
  public Term sum() {
    checkState(count > 0, "an empty sum");
    return width == 1 ? terms[0] : application();
  }

  Application application() {
    if (count <= FEW) {
      sortByInsertion();
    } else {
      sortByMerging();
    }
    int[] kept = width == count ? null : Arrays.copyOf(multiplicities, count);
    return Application.create(symbol, Arrays.copyOf(terms, count), kept);
  }

  private void append(Term term, long times) {
    width += times;
    if (width > Integer.MAX_VALUE) {
      throw new LimitReached(
          LimitReached.Kind.SIZE, "a sum grew past " + Integer.MAX_VALUE + " arguments");
    }
    if (count == terms.length) {
      terms = Arrays.copyOf(terms, 2 * count + 2);
      multiplicities = Arrays.copyOf(multiplicities, terms.length);
    }
    terms[count] = term;
    multiplicities[count++] = (int) times;
  }

  private void sortByInsertion() {
    int sorted = 0;
    for (int i = 0; i < count; i++) {
      Term term = terms[i];
      int times = multiplicities[i];
      int place = sorted;
      int order = 1;
      while (place > 0 && (order = term.compareTo(terms[place - 1])) < 0) {
        place--;
      }
      if (order == 0) {
        multiplicities[place - 1] += times;
        continue;
      }
      for (int j = sorted++; j > place; j--) {
        terms[j] = terms[j - 1];
        multiplicities[j] = multiplicities[j - 1];
      }
      terms[place] = term;
      multiplicities[place] = times;
    }
    count = sorted;
  }

  /** Merges the sorted runs that flattening leaves, in linear time if they are few. */
  private void sortByMerging() {
    Summand[] sorted = new Summand[count];
    Arrays.setAll(sorted, i -> new Summand(terms[i], multiplicities[i]));
    Arrays.sort(sorted, Comparator.comparing(Summand::term));
    count = 0;
    for (Summand summand : sorted) {
      if (count > 0 && terms[count - 1].equals(summand.term())) {
        multiplicities[count - 1] += summand.times();
      } else {
        terms[count] = summand.term();
        multiplicities[count++] = summand.times();
      }
    }
  }

  private record Summand(Term term, int times) {}
}
