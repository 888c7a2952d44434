package termwright.orientation.circuit.internal.arithmetic;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import termwright.limits.LimitReached;

/**
 * A linear expression with integer coefficients over numbered unknowns. Arithmetic that would
 * overflow throws {@link LimitReached}; it never wraps.
 */
public final class LinearForm {
  /** The constant 0. */
  public static final LinearForm ZERO = of(0);

  /** Keeps numbers so far inside {@code long} that they can be negated and moved by one. */
  private static final long LIMIT = 1L << 62;

  /** Ascending. */
  public final int[] unknowns;

  /** None is zero. */
  public final long[] coefficients;

  public final long constant;

  private LinearForm(int[] unknowns, long[] coefficients, long constant) {
    this.unknowns = unknowns;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** A constant. */
  public static LinearForm of(long constant) {
    return new LinearForm(new int[0], new long[0], checked(constant));
  }

  public static LinearForm of(BigInteger constant) {
    return of(constant.bitLength() < Long.SIZE ? constant.longValue() : LIMIT);
  }

  public static LinearForm unknown(int index) {
    return sumOf(index);
  }

  public static LinearForm sumOf(int... ascending) {
    long[] ones = new long[ascending.length];
    Arrays.fill(ones, 1);
    return new LinearForm(ascending, ones, 0);
  }

  /** This expression plus {@code factor} times the other. */
  public LinearForm plus(long factor, LinearForm other) {
    int[] merged = new int[unknowns.length + other.unknowns.length];
    long[] sums = new long[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < unknowns.length || j < other.unknowns.length; ) {
      int mine = i < unknowns.length ? unknowns[i] : Integer.MAX_VALUE;
      int theirs = j < other.unknowns.length ? other.unknowns[j] : Integer.MAX_VALUE;
      long sum = mine <= theirs ? coefficients[i++] : 0;
      sum = theirs <= mine ? add(sum, factor, other.coefficients[j++]) : sum;
      if (sum != 0) {
        merged[size] = Math.min(mine, theirs);
        sums[size++] = sum;
      }
    }
    return new LinearForm(
        Arrays.copyOf(merged, size),
        Arrays.copyOf(sums, size),
        add(constant, factor, other.constant));
  }

  /** The difference. */
  public LinearForm minus(LinearForm other) {
    return plus(-1, other);
  }

  /** The multiple. */
  public LinearForm times(long factor) {
    return ZERO.plus(factor, this);
  }

  /** The greatest common divisor of the coefficients, with the sign of the first. */
  long content() {
    long divisor = 0;
    for (long coefficient : coefficients) {
      divisor = LongMath.gcd(divisor, Math.abs(coefficient));
    }
    return coefficients[0] < 0 ? -divisor : divisor;
  }

  /** This expression without its constant, divided by its {@link #content}. */
  LinearForm primitivePart() {
    long content = content();
    long[] divided = new long[coefficients.length];
    for (int i = 0; i < divided.length; i++) {
      divided[i] = coefficients[i] / content;
    }
    return new LinearForm(unknowns, divided, 0);
  }

  public Rational valueAt(IntFunction<Rational> values) {
    Rational sum = Rational.of(constant);
    for (int i = 0; i < unknowns.length; i++) {
      sum = sum.plus(Rational.of(coefficients[i]).times(values.apply(unknowns[i])));
    }
    return sum;
  }

  private static long add(long sum, long factor, long term) {
    return checked(sum + checked(LongMath.saturatedMultiply(factor, term)));
  }

  private static long checked(long number) {
    if (number >= LIMIT || number <= -LIMIT) {
      throw new LimitReached(LimitReached.Kind.SIZE, "a linear constraint needs more than 62 bits");
    }
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearForm that
        && constant == that.constant
        && Arrays.equals(unknowns, that.unknowns)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    long hash = constant;
    for (int i = 0; i < unknowns.length; i++) {
      hash = (hash * 1_000_003 + unknowns[i]) * 8191 + coefficients[i];
    }
    return Long.hashCode(hash);
  }
}
