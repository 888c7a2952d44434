package termwright.orderings.internal;

import java.util.Collection;
import java.util.List;
import termwright.orderings.InadmissibleException;
import termwright.term.Axioms;
import termwright.term.Symbol;

/** Checks on the symbols of an order. */
public final class Signatures {
  private Signatures() {}

  /** The symbol with a name that the user gave in some parameter. */
  public static Symbol named(String name, Collection<Symbol> symbols, String parameter) {
    return symbols.stream()
        .filter(symbol -> symbol.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InadmissibleException(
                    parameter + " names " + name + ", which is not a symbol"));
  }

  static void refuseAssociative(List<Symbol> symbols) {
    for (Symbol f : symbols) {
      if (f.axioms() == Axioms.A) {
        throw new InadmissibleException(
            f + " is associative but not commutative, which the orders do not support");
      }
      if (f.isVariadic()) {
        throw new InadmissibleException(f + " is variadic, which the orders do not support");
      }
    }
  }

  public static void refuseAxioms(String order, List<Symbol> symbols) {
    for (Symbol f : symbols) {
      if (f.axioms() != Axioms.NONE) {
        throw new InadmissibleException(
            order + " is for symbols without axioms, but " + f + " is " + f.axioms());
      }
    }
  }
}
