package termwright.orientation.circuit;

import java.util.List;

/**
 * The constraint {@code form >= limit} or {@code form <= limit}. The form has no constant, and
 * constraints that differ by a factor have the same form.
 */
record Bound(Linear form, long limit, boolean isLower) {
  /** The constraint {@code expression >= 0}, tightened as far as integer unknowns allow. */
  static Bound nonNegative(Linear expression) {
    long content = expression.content();
    long slack = Math.floorDiv(expression.constant, Math.abs(content));
    return new Bound(expression.primitivePart(), content > 0 ? -slack : slack, content > 0);
  }

  /** The opposite constraint, over the integers. */
  Bound negated() {
    return new Bound(form, isLower ? limit - 1 : limit + 1, !isLower);
  }

  /** Whether a solution remains one when it is multiplied by a number above 1. */
  boolean survivesScaling() {
    return isLower ? limit >= 0 : limit <= 0;
  }

  boolean holdsAt(List<Rational> values) {
    int sign = form.valueAt(values::get).compare(Rational.of(limit));
    return isLower ? sign >= 0 : sign <= 0;
  }
}
