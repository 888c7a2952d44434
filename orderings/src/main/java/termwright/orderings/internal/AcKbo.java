package termwright.orderings.internal;

import java.util.List;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Symbol;

/**
 * AC-KBO (Definition 5.1), also with subterm coefficients (Definition 8.1). Without axioms it is
 * the order of Knuth and Bendix.
 */
public final class AcKbo extends KnuthBendixOrder {
  private final boolean hasCoefficients;

  public AcKbo(Precedence precedence, Scale scale, boolean hasCoefficients) {
    super(precedence, scale);
    this.hasCoefficients = hasCoefficients;
  }

  @Override
  Case compareSums(Symbol f, Difference sums, Recursion order, Budget budget) {
    return SumCases.compare("3", f, sums, precedence, order);
  }

  @Override
  public Parameters parameters() {
    return hasCoefficients
        ? Parameters.of(precedence, scale.weights(), scale.coefficientsOf(precedence.symbols()))
        : super.parameters();
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    List<Symbol> fresh = Precedences.unknown(precedence, symbols);
    return new AcKbo(Precedences.withLowest(precedence, fresh), scale.with(fresh), hasCoefficients);
  }
}
