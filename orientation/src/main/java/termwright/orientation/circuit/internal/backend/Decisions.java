package termwright.orientation.circuit.internal.backend;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's choice of the next literal, with two changes that spare the simplex needless work: a gate
 * starts out on the side that demands nothing, and no bound is chosen that the present values miss.
 */
final class Decisions extends VarOrderHeap {
  private final BitSet startTrue = new BitSet();
  private final Map<Integer, BooleanSupplier> conditions = new HashMap<>();

  Decisions() {
    super(new RSATPhaseSelectionStrategy());
  }

  void prefer(int literal) {
    startTrue.set(Math.abs(literal), literal > 0);
  }

  void avoidUnless(int literal, BooleanSupplier condition) {
    conditions.put(LiteralsUtils.toInternal(literal), condition);
  }

  @Override
  public void init() {
    super.init();
    for (int i = startTrue.nextSetBit(0); i >= 0; i = startTrue.nextSetBit(i + 1)) {
      phaseStrategy.init(i, LiteralsUtils.posLit(i));
    }
  }

  @Override
  public int select() {
    int literal = super.select();
    BooleanSupplier condition = conditions.get(literal);
    return condition == null || condition.getAsBoolean() ? literal : LiteralsUtils.neg(literal);
  }
}
