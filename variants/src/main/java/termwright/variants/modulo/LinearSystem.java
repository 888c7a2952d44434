package termwright.variants.modulo;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import termwright.limits.Budget;

/**
 * Solves {@code A v + b = 0} in the integers, or in those modulo 2, for one A and many b.
 *
 * <p>Euclid's algorithm on the columns brings A into echelon form, and keeps what they span. Each
 * column goes on below A with the combination of the original columns that it is.
 */
final class LinearSystem {
  private final int height;
  private final int unknowns;
  private final UnaryOperator<BigInteger> ring;
  private final Budget budget;

  /**
   * For each row, the column whose first entry other than 0 is there; if none is, a column of 0.
   */
  private final List<BigInteger[]> pivots = new ArrayList<>();

  /** The system with these rows; {@code ring} reduces an integer to its representative. */
  LinearSystem(List<long[]> rows, int unknowns, UnaryOperator<BigInteger> ring, Budget budget) {
    this.height = rows.size();
    this.unknowns = unknowns;
    this.ring = ring;
    this.budget = budget;
    List<BigInteger[]> columns = new ArrayList<>();
    for (int j = 0; j < unknowns; j++) {
      int unknown = j;
      columns.add(column(rows.stream().mapToLong(row -> row[unknown]).toArray()));
      columns.get(j)[height + j] = ONE;
    }
    for (int row = 0; row < height; row++) {
      pivots.add(eliminate(row, columns));
    }
  }

  /** A solution for these constants, one for each row. */
  Optional<List<BigInteger>> solve(long[] constants) {
    BigInteger[] rest = column(constants);
    for (int row = 0; row < height; row++) {
      if (pivots.get(row)[row].signum() != 0) {
        reduce(rest, pivots.get(row), row);
      }
      if (rest[row].signum() != 0) {
        return Optional.empty();
      }
    }
    return Optional.of(List.of(rest).subList(height, rest.length));
  }

  /** Returns a column with the greatest common divisor of the row, and leaves 0 in the others. */
  private BigInteger[] eliminate(int row, List<BigInteger[]> columns) {
    BigInteger[] pivot = column(new long[0]);
    for (int j = 0; j < columns.size(); j++) {
      while (columns.get(j)[row].signum() != 0) {
        reduce(pivot, columns.get(j), row);
        pivot = columns.set(j, pivot);
      }
    }
    return pivot;
  }

  /** Subtracts the multiple of the divisor that leaves the remainder in this row. */
  private void reduce(BigInteger[] column, BigInteger[] divisor, int row) {
    BigInteger quotient = column[row].divide(divisor[row]);
    for (int i = row; i < column.length && quotient.signum() != 0; i++) {
      column[i] = ring.apply(column[i].subtract(quotient.multiply(divisor[i])));
    }
    budget.spend(1 + column.length / 8);
  }

  private BigInteger[] column(long[] entries) {
    BigInteger[] column = new BigInteger[height + unknowns];
    Arrays.setAll(
        column, i -> i < entries.length ? ring.apply(BigInteger.valueOf(entries[i])) : ZERO);
    return column;
  }
}
