package termwright.termination.poly;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;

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

  /** A new symbol is the sum of its arguments, which fits any axioms; a new constant is 0. */
  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    Map<Symbol, List<Maximum>> functions = new LinkedHashMap<>(interpretation.functions());
    for (Symbol symbol : symbols) {
      Map<Monomial, BigInteger> sum = new HashMap<>();
      for (int i = 0; i < symbol.arity(); i++) {
        sum.put(Monomial.of(i), BigInteger.ONE);
      }
      functions.putIfAbsent(symbol, List.of(Maximum.of(new Polynomial(sum))));
    }
    return new PolynomialOrder(new Interpretation(1, functions));
  }
}
