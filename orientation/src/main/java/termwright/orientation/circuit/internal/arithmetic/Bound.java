package termwright.orientation.circuit.internal.arithmetic;

import java.util.List;

/**
 * The constraint {@code form >= limit} or {@code form <= limit}. The form has no constant, and
 * constraints that differ by a factor have the same form.
 */
public record Bound(LinearForm form, long limit, boolean isLower) {
  /** The constraint {@code expression >= 0}, tightened as far as integer unknowns allow. */
  public static Bound nonNegative(LinearForm expression) {
    long content = expression.content();
    long slack = Math.floorDiv(expression.constant, Math.abs(content));
    return new Bound(expression.primitivePart(), content > 0 ? -slack : slack, content > 0);
  }

  /** The opposite constraint, over the integers. */
  public Bound negated() {
    return new Bound(form, isLower ? limit - 1 : limit + 1, !isLower);
  }

  /** Whether a solution remains one when it is multiplied by a number above 1. */
  public boolean survivesScaling() {
    return isLower ? limit >= 0 : limit <= 0;
  }

  public boolean holdsAt(List<Rational> values) {
    int sign = form.valueAt(values::get).compare(Rational.of(limit));
    return isLower ? sign >= 0 : sign <= 0;
  }
}
