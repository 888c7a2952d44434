package termwright.orientation.circuit;

import org.jspecify.annotations.Nullable;
import termwright.orientation.circuit.internal.Nodes;

/** A node of a {@link Circuit}, or its negation. It has a meaning only in that circuit. */
public final class Formula {
  /** The formula that always holds, in every circuit. */
  public static final Formula TRUE = new Formula(Nodes.TRUE);

  /** The formula that never holds, in every circuit. */
  public static final Formula FALSE = new Formula(Nodes.FALSE);

  /** The number of the node, negative for its negation, as in DIMACS. */
  final int literal;

  Formula(int literal) {
    this.literal = literal;
  }

  /** {@link #TRUE} or {@link #FALSE}. */
  public static Formula of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** The negation. */
  public Formula not() {
    return new Formula(-literal);
  }

  /** Whether this is the constant {@link #TRUE}. */
  public boolean isTrue() {
    return literal == TRUE.literal;
  }

  /** Whether this is the constant {@link #FALSE}. */
  public boolean isFalse() {
    return literal == FALSE.literal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && literal == that.literal;
  }

  @Override
  public int hashCode() {
    return literal;
  }

  @Override
  public String toString() {
    return Math.abs(literal) == 1 ? String.valueOf(isTrue()) : "#" + literal;
  }
}
