package termwright.orientation.circuit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;

/** The natural numbers that a circuit asks for. */
public final class Unknowns {
  private final List<String> names = new ArrayList<>();
  private final BitSet costly = new BitSet();
  private final BitSet positive = new BitSet();

  public LinearForm add(String name, boolean keepSmall) {
    costly.set(names.size(), keepSmall);
    names.add(name);
    return LinearForm.unknown(names.size() - 1);
  }

  public void markPositive(LinearForm unknown) {
    positive.set(unknown.unknowns[0]);
  }

  public int count() {
    return names.size();
  }

  /** A view that grows with the unknowns. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The sum of the unknowns that should be small. */
  public LinearForm cost() {
    return LinearForm.sumOf(costly.stream().toArray());
  }

  /** Whether the expression reaches the limit for all values of the unknowns. */
  public boolean isAlwaysAtLeast(LinearForm expression, long limit) {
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
