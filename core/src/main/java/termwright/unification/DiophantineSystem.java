package termwright.unification;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;

/**
 * Homogeneous linear equations over the natural numbers.
 *
 * @param rows the coefficients of each equation, those of its right side negated
 * @param unbounded the number of unknowns, the first ones, that may exceed 1
 */
record DiophantineSystem(List<ImmutableIntArray> rows, int unbounded) {
  int unknowns() {
    return rows.get(0).length();
  }
}
