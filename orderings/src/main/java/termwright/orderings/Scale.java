package termwright.orderings;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Weighs terms: a weight function together with subterm coefficients (Section 8). */
record Scale(Weights weights, Coefficients coefficients) {
  /** Runs a computation on an empty balance: in machine integers, and again if they overflow. */
  <T> T withBalance(Budget budget, Function<Balance, T> computation) {
    try {
      return computation.apply(new Balance.Small(weights, coefficients, budget));
    } catch (ArithmeticException overflow) {
      return computation.apply(new Balance.Large(weights, coefficients, budget));
    }
  }

  /** The balance of s minus t. */
  Balance balance(Term s, Term t, Budget budget) {
    return withBalance(
        budget,
        balance -> {
          balance.add(s, 1);
          balance.add(t, -1);
          return balance;
        });
  }

  /** The weight of a term, for explanations. */
  BigInteger weight(Term term) {
    return measure(term).weight();
  }

  /** Names a variable that breaks the variable condition, for explanations. */
  String describeDeficit(Term s, Term t) {
    Balance.Large left = measure(s);
    Balance.Large right = measure(t);
    Variable x =
        t.variables().stream()
            .filter(y -> left.count(y).compareTo(right.count(y)) < 0)
            .findFirst()
            .orElseThrow();
    return "variable condition: %s counts %s on the left, but %s on the right"
        .formatted(x, left.count(x), right.count(x));
  }

  private Balance.Large measure(Term term) {
    Balance.Large balance = new Balance.Large(weights, coefficients, Budget.unlimited());
    DeepStack.run(term.depth(), () -> balance.add(term, 1));
    return balance;
  }

  Scale with(List<Symbol> fresh) {
    return new Scale(weights.with(fresh), coefficients);
  }
}
