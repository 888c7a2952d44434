package termwright.orientation.circuit.internal.arithmetic;

import java.util.Arrays;

/** A sparse vector of exact numbers: a row of the simplex tableau. */
final class Row {
  static final Row EMPTY = new Row(new int[0], new Rational[0], 0);

  private final int[] columns;
  private final Rational[] entries;
  private final int size;

  private Row(int[] columns, Rational[] entries, int size) {
    this.columns = columns;
    this.entries = entries;
    this.size = size;
  }

  static Row unit(int column) {
    return new Row(new int[] {column}, new Rational[] {Rational.ONE}, 1);
  }

  /** The number of entries that are not zero. */
  int size() {
    return size;
  }

  int column(int index) {
    return columns[index];
  }

  Rational entry(int index) {
    return entries[index];
  }

  Rational at(int column) {
    int index = Arrays.binarySearch(columns, 0, size, column);
    return index < 0 ? Rational.ZERO : entries[index];
  }

  /** This row plus {@code factor} times the other. */
  Row plus(Rational factor, Row other) {
    int[] merged = new int[size + other.size];
    Rational[] sums = new Rational[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      int mine = i < size ? columns[i] : Integer.MAX_VALUE;
      int theirs = j < other.size ? other.columns[j] : Integer.MAX_VALUE;
      Rational sum = mine <= theirs ? entries[i++] : Rational.ZERO;
      sum = theirs <= mine ? sum.plus(factor.times(other.entries[j++])) : sum;
      if (sum.signum() != 0) {
        merged[count] = Math.min(mine, theirs);
        sums[count++] = sum;
      }
    }
    return new Row(merged, sums, count);
  }
}
