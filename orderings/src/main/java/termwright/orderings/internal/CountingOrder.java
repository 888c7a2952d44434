package termwright.orderings.internal;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The counting order composed with another (Example 2 and Lemma 6 of Cheval and Fontaine,
 * "Automatic Verification of Finite Variant Property beyond Convergent Equational Theories").
 *
 * <p>s > t if s has at least as many symbols as t and at least as many occurrences of each
 * variable, and either one of these counts is greater, or all are equal and the other order has s >
 * t. Equal counts stay equal under substitutions and contexts, so this is a reduction order. It is
 * ground-total if the other order is.
 */
public record CountingOrder(ReductionOrder tieBreaker) implements ReductionOrder {
  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    Counts counts = new Counts(budget);
    DeepStack.run(s.depth(), () -> counts.add(s, BigInteger.ONE));
    DeepStack.run(t.depth(), () -> counts.add(t, BigInteger.ONE.negate()));
    return counts.verdict(s, t, tieBreaker).explains(s, t);
  }

  /** The counts of the left term minus those of the right one. */
  private static final class Counts {
    private final Map<Variable, BigInteger> variables = new LinkedHashMap<>();
    private final Budget budget;
    private BigInteger symbols = BigInteger.ZERO;

    Counts(Budget budget) {
      this.budget = budget;
    }

    void add(Term term, BigInteger times) {
      budget.spend();
      if (term instanceof Application application) {
        symbols = symbols.add(Balance.times(times, Balance.rootCopies(application)));
        for (int i = 0; i < application.count(); i++) {
          add(application.argument(i), Balance.times(times, application.multiplicity(i)));
        }
      } else {
        variables.merge((Variable) term, times, BigInteger::add);
      }
    }

    Case verdict(Term s, Term t, ReductionOrder tieBreaker) {
      for (var entry : variables.entrySet()) {
        if (entry.getValue().signum() < 0) {
          return Case.of(false, () -> entry.getKey() + " occurs more often on the right");
        }
      }
      if (symbols.signum() != 0) {
        boolean more = symbols.signum() > 0;
        return Case.of(more, () -> "the left side has " + (more ? "more" : "fewer") + " symbols");
      }
      if (variables.values().stream().anyMatch(count -> count.signum() > 0)) {
        return Case.of(true, () -> "as many symbols, and more occurrences of variables");
      }
      Explanation tie = tieBreaker.explain(s, t, budget);
      return new Case(tie.holds(), () -> "all counts are equal; " + tie.reason(), tie.premises());
    }
  }

  @Override
  public Parameters parameters() {
    return tieBreaker.parameters();
  }

  @Override
  public boolean isGroundTotal() {
    return tieBreaker.isGroundTotal();
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    return new CountingOrder(tieBreaker.extendedTo(symbols));
  }
}
