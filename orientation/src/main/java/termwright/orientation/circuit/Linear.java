package termwright.orientation.circuit;

import org.jspecify.annotations.Nullable;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;

/**
 * A linear expression with integer coefficients over the unknowns of a {@link Circuit}. Arithmetic
 * that would overflow throws {@link LimitReached}; it never wraps.
 */
public final class Linear {
  /** The constant 0. */
  public static final Linear ZERO = of(0);

  final LinearForm form;

  Linear(LinearForm form) {
    this.form = form;
  }

  /** A constant. */
  public static Linear of(long constant) {
    return new Linear(LinearForm.of(constant));
  }

  /** The sum. */
  public Linear plus(Linear other) {
    return plus(1, other);
  }

  /** This expression plus {@code factor} times the other. */
  public Linear plus(long factor, Linear other) {
    return new Linear(form.plus(factor, other.form));
  }

  /** The difference. */
  public Linear minus(Linear other) {
    return plus(-1, other);
  }

  /** The multiple. */
  public Linear times(long factor) {
    return ZERO.plus(factor, this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Linear that && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return form.hashCode();
  }
}
