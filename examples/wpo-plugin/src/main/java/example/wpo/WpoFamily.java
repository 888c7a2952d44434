package example.wpo;

import java.util.Set;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;

/** The weighted path order of Yamada, Kusakari and Sakabe, over sums of weights with w0 > 0. */
public final class WpoFamily implements OrderFamily {
  @Override
  public String name() {
    return "wpo";
  }

  @Override
  public String description() {
    return "WPO(Sum)";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.COMPLETE, Trait.MONOTONE);
  }

  @Override
  public ReductionOrder order(Parameters given) {
    return new Wpo(given.require(Precedence.class), given.require(Weights.class));
  }

  @Override
  public Encoding encode(Circuit circuit, SearchOptions options) {
    return new WpoEncoding(circuit, options);
  }
}
