package termwright.termination.poly;

import java.util.List;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.Interpretation;

/** The order of a strictly monotone polynomial interpretation. Different terms may tie in it. */
record PolynomialOrder(Interpretation interpretation) implements ReductionOrder {
  PolynomialOrder {
    if (interpretation.dimension() != 1 || !interpretation.isStrictlyMonotone()) {
      throw new InadmissibleException(
          "poly needs polynomials in which each argument has a linear coefficient of at least 1");
    }
  }

  @Override
  public boolean greater(Term s, Term t, Budget budget) {
    return interpretation.greater(s, t, budget);
  }

  @Override
  public boolean greaterOrEqual(Term s, Term t, Budget budget) {
    return interpretation.greaterOrEqual(s, t, budget);
  }

  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    boolean holds = greater(s, t, budget);
    String relation = holds ? " > " : " does not dominate ";
    String reason = interpretation.show(s, budget) + relation + interpretation.show(t, budget);
    return Explanation.of(s, t, holds, () -> reason, List.of());
  }

  @Override
  public Parameters parameters() {
    return Parameters.of(interpretation);
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    return new PolynomialOrder(interpretation.withSums(symbols));
  }
}
