package termwright.orientation.circuit.internal.arithmetic;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms. While both parts fit 31 bits, no operation can overflow a
 * {@code long}; beyond that they are {@link BigInteger}s.
 */
public final class Rational {
  private static final int SMALL_BITS = 31;
  private static final int CACHED = 256;
  private static final Rational[] INTEGERS = new Rational[2 * CACHED];

  static {
    for (int i = 0; i < INTEGERS.length; i++) {
      INTEGERS[i] = new Rational(i - CACHED, 1, null);
    }
  }

  static final Rational ZERO = of(0);
  static final Rational ONE = of(1);

  private final long numerator;
  private final long denominator;
  private final @Nullable Big big;

  private record Big(BigInteger numerator, BigInteger denominator) {}

  private Rational(long numerator, long denominator, @Nullable Big big) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.big = big;
  }

  static Rational of(long integer) {
    return -CACHED <= integer && integer < CACHED
        ? INTEGERS[(int) integer + CACHED]
        : reduced(integer, 1);
  }

  static Rational of(BigInteger numerator, BigInteger denominator) {
    BigInteger divisor = numerator.gcd(denominator);
    divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
    BigInteger top = numerator.divide(divisor);
    BigInteger bottom = denominator.divide(divisor);
    return top.abs().bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS
        ? new Rational(top.longValue(), bottom.longValue(), null)
        : new Rational(0, 0, new Big(top, bottom));
  }

  private static Rational fraction(long numerator, long positive) {
    if (positive == 1) {
      return of(numerator);
    }
    long divisor = LongMath.gcd(Math.abs(numerator), positive);
    return reduced(numerator / divisor, positive / divisor);
  }

  private static Rational reduced(long numerator, long denominator) {
    return (Math.abs(numerator) | denominator) >>> SMALL_BITS == 0
        ? new Rational(numerator, denominator, null)
        : of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(numerator) : big.numerator();
  }

  BigInteger denominator() {
    return big == null ? BigInteger.valueOf(denominator) : big.denominator();
  }

  int signum() {
    return big == null ? Long.signum(numerator) : big.numerator().signum();
  }

  public boolean isInteger() {
    return big == null ? denominator == 1 : big.denominator().equals(BigInteger.ONE);
  }

  public BigInteger floor() {
    return BigIntegerMath.divide(numerator(), denominator(), RoundingMode.FLOOR);
  }

  Rational plus(Rational other) {
    if (big == null && other.big == null) {
      return fraction(
          numerator * other.denominator + other.numerator * denominator,
          denominator * other.denominator);
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  Rational minus(Rational other) {
    return plus(other.negated());
  }

  Rational times(Rational other) {
    if (big == null && other.big == null) {
      return fraction(numerator * other.numerator, denominator * other.denominator);
    }
    return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  Rational negated() {
    return times(of(-1));
  }

  /** The inverse of a number that is not zero. */
  Rational inverse() {
    return big == null
        ? fraction(signum() * denominator, Math.abs(numerator))
        : of(big.denominator(), big.numerator());
  }

  /** The sign of this number minus the other. */
  int compare(Rational other) {
    return big == null && other.big == null
        ? Long.compare(numerator * other.denominator, other.numerator * denominator)
        : minus(other).signum();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
