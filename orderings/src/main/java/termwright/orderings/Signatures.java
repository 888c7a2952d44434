package termwright.orderings;

import java.util.List;
import termwright.term.Axioms;
import termwright.term.Symbol;

/** The symbols that an order cannot take. */
final class Signatures {
  private Signatures() {}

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

  static void refuseAxioms(String order, List<Symbol> symbols) {
    for (Symbol f : symbols) {
      if (f.axioms() != Axioms.NONE) {
        throw new InadmissibleException(
            order + " is for symbols without axioms, but " + f + " is " + f.axioms());
      }
    }
  }
}
