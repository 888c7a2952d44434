package termwright.orientation.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The natural numbers that a circuit asks for. */
final class Unknowns {
  private final List<String> names = new ArrayList<>();
  private final BitSet costly = new BitSet();
  private final BitSet positive = new BitSet();

  Linear add(String name, boolean keepSmall) {
    costly.set(names.size(), keepSmall);
    names.add(name);
    return Linear.unknown(names.size() - 1);
  }

  void markPositive(Linear unknown) {
    positive.set(unknown.unknowns[0]);
  }

  int count() {
    return names.size();
  }

  /** A view that grows with the unknowns. */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The sum of the unknowns that should be small. */
  Linear cost() {
    return Linear.sumOf(costly.stream().toArray());
  }

  /** Whether the expression reaches the limit for all values of the unknowns. */
  boolean isAlwaysAtLeast(Linear expression, long limit) {
    long least = expression.constant;
    for (int i = 0; i < expression.unknowns.length; i++) {
      if (expression.coefficients[i] < 0) {
        return false;
      }
      if (least < limit && positive.get(expression.unknowns[i])) {
        least += expression.coefficients[i];
      }
    }
    return least >= limit;
  }
}
