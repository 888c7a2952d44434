package termwright.termination.internal.technique;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/** Walks a term while it is still open which arguments are regarded. */
final class Occurrences {
  private Occurrences() {}

  /**
   * Gives each subterm to the visitor, with the condition that every step down to it is regarded.
   */
  static void visit(
      Term term,
      Formula regarded,
      Circuit circuit,
      BiFunction<Symbol, Integer, Formula> regards,
      BiConsumer<Term, Formula> visitor) {
    circuit.spend();
    visitor.accept(term, regarded);
    if (term instanceof Application application) {
      Symbol symbol = application.symbol();
      for (int i = 0; i < application.count(); i++) {
        Formula below = circuit.and(regarded, regards.apply(symbol, symbol.isAc() ? 0 : i));
        visit(application.argument(i), below, circuit, regards, visitor);
      }
    }
  }
}
