package termwright.orderings.internal;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.Coefficients;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Precedence;
import termwright.orderings.Weights;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Weighs terms: a weight function together with subterm coefficients (Section 8). */
public record Scale(Weights weights, Coefficients coefficients) {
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

  /** Gives new symbols the weight w0, the least that suits every arity and precedence. */
  Scale with(List<Symbol> fresh) {
    Map<Symbol, BigInteger> extended = new LinkedHashMap<>(weights.bySymbol());
    fresh.forEach(symbol -> extended.put(symbol, weights.w0()));
    return new Scale(new Weights(weights.w0(), extended), coefficients);
  }

  /** Checks that every symbol has a weight, and that a unary one of weight 0 is the greatest. */
  void requireAdmissible(Precedence precedence) {
    for (Symbol f : precedence.symbols()) {
      if (weights.weight(f).signum() > 0 || f.arity() != 1) {
        continue;
      }
      for (Symbol g : precedence.symbols()) {
        if (!f.equals(g) && !precedence.greater(f, g)) {
          throw new InadmissibleException(
              "%s is unary and has weight 0, so it must be above every other symbol, but it is not above %s"
                  .formatted(f, g));
        }
      }
    }
  }

  /** The coefficients, spelled out for each of the symbols. */
  Coefficients coefficientsOf(List<Symbol> symbols) {
    Map<Symbol, List<Integer>> stated = coefficients.bySymbol();
    return new Coefficients(
        Maps.toMap(symbols, f -> stated.getOrDefault(f, Collections.nCopies(f.arity(), 1))));
  }
}
