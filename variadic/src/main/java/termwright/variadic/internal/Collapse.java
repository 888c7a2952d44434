package termwright.variadic.internal;

import java.util.List;
import termwright.term.Symbol;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;

/**
 * In the classical reading {@code g(x, ys)} may collapse to {@code x}, and so stand for several
 * arguments of an outer {@code f}. Trying every part is costly; this tells where it is pointless.
 */
final class Collapse {
  private Collapse() {}

  /** Whether a pattern whose head is not {@code outer} may collapse to {@code outer(...)}. */
  static boolean mayGiveGroup(Compound pattern, Symbol outer) {
    VariadicPattern survivor = pattern;
    do {
      if (survivor instanceof UnderSymbol fixed && !fixed.head().axioms().isAssociative()) {
        return false;
      }
      List<VariadicPattern> required =
          ((Compound) survivor)
              .arguments().stream().filter(part -> !Patterns.isOptional(part)).limit(2).toList();
      if (required.size() != 1) {
        return required.isEmpty();
      }
      survivor = required.get(0);
    } while (survivor instanceof UnderSymbol inner && !inner.head().equals(outer));
    return !(survivor instanceof Ground ground) || ground.term().hasRoot(outer);
  }
}
