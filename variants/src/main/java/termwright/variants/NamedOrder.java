package termwright.variants;

import java.util.Optional;
import termwright.orderings.ReductionOrder;
import termwright.variants.FvpResult.Trial;
import termwright.variants.narrowing.GrowingFamily;

/** An order that is total on ground terms, with the name of its family. */
record NamedOrder(String family, ReductionOrder order) {
  Trial trial(Method method, Optional<GrowingFamily> growing, boolean infinite) {
    return new Trial(method, family, order.parameters(), growing, infinite);
  }
}
