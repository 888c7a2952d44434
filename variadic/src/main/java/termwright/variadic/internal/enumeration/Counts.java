package termwright.variadic.internal.enumeration;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable array of counts, as a tree of partial sums. Changing one count and finding the next
 * positive one take logarithmic time, which keeps backtracking in a wide sum cheap.
 */
final class Counts {
  private final int from;
  private final int to;
  private final int total;
  private final @Nullable Counts low;
  private final @Nullable Counts high;

  private Counts(int from, int to, int total, @Nullable Counts low, @Nullable Counts high) {
    this.from = from;
    this.to = to;
    this.total = total;
    this.low = low;
    this.high = high;
  }

  static Counts of(int length, IntUnaryOperator count) {
    return length == 0 ? new Counts(0, 0, 0, null, null) : between(0, length, count);
  }

  private static Counts between(int from, int to, IntUnaryOperator count) {
    if (to - from == 1) {
      return new Counts(from, to, count.applyAsInt(from), null, null);
    }
    int middle = (from + to) >>> 1;
    return join(between(from, middle, count), between(middle, to, count));
  }

  private static Counts join(Counts low, Counts high) {
    return new Counts(low.from, high.to, low.total + high.total, low, high);
  }

  int total() {
    return total;
  }

  int get(int index) {
    return isLeaf() ? total : (index < low().to ? low() : high()).get(index);
  }

  /** The sum of the counts at this index and later. */
  int totalFrom(int index) {
    if (index >= to) {
      return 0;
    }
    return index <= from ? total : low().totalFrom(index) + high().totalFrom(index);
  }

  /** The first index from this one on whose count is positive, or -1. */
  int nextPositive(int index) {
    if (total == 0 || index >= to) {
      return -1;
    }
    if (isLeaf()) {
      return from;
    }
    int found = low().nextPositive(index);
    return found >= 0 ? found : high().nextPositive(index);
  }

  Counts minus(int index, int amount) {
    if (isLeaf()) {
      return new Counts(from, to, total - amount, null, null);
    }
    return index < low().to
        ? join(low().minus(index, amount), high())
        : join(low(), high().minus(index, amount));
  }

  private boolean isLeaf() {
    return low == null;
  }

  private Counts low() {
    return Objects.requireNonNull(low);
  }

  private Counts high() {
    return Objects.requireNonNull(high);
  }
}
