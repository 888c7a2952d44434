package termwright.orientation.circuit.internal;

import com.google.common.primitives.ImmutableIntArray;
import termwright.orientation.circuit.internal.arithmetic.Bound;

/** What a number of a circuit stands for. Equal nodes share their number. */
public sealed interface Node {
  /** A Boolean unknown. */
  record Choice() implements Node {}

  /** The conjunction of literals, in ascending order. */
  record And(ImmutableIntArray inputs) implements Node {}

  /** A linear constraint, always kept as a lower bound. */
  record AtLeast(Bound bound) implements Node {}

  /** One symbol is above another in the precedence. Symbols go by their numbers. */
  record Above(int greater, int lesser) implements Node {
    public Above reversed() {
      return new Above(/* greater= */ lesser, /* lesser= */ greater);
    }
  }

  /** The choice to put a symbol above all others. */
  record Greatest(int symbol) implements Node {}
}
