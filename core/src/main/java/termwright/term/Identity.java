package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A constant that a binary symbol drops.
 *
 * @param left whether {@code f(element, x) = x}
 * @param right whether {@code f(x, element) = x}
 */
public record Identity(Symbol symbol, Application element, boolean left, boolean right) {
  /** A commutative symbol drops the element on both sides. */
  public Identity {
    checkArgument(symbol.arity() == 2, "%s is not binary", symbol);
    checkArgument(element.count() == 0, "%s is no constant", element);
    checkArgument(left || right, "an identity has a side");
    // Else a variable could take a product whose identity vanishes only inside the pattern.
    checkArgument(
        symbol.axioms() != Axioms.A || (left && right),
        "the identity of the associative %s needs both sides",
        symbol);
    left |= symbol.axioms().isCommutative();
    right |= symbol.axioms().isCommutative();
  }

  /** Whether the element vanishes from this place among so many flattened arguments. */
  public boolean vanishesAt(int place, int width) {
    return (left && place < width - 1) || (right && place > 0);
  }
}
