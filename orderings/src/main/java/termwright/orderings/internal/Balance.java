package termwright.orderings.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import termwright.limits.Budget;
import termwright.orderings.Coefficients;
import termwright.orderings.Weights;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The weight and the variable coefficients of one term minus those of another, built up while the
 * terms are walked (Löchner, "Things to Know when Implementing KBO").
 */
abstract sealed class Balance {
  final Weights weights;
  final Coefficients coefficients;
  final Budget budget;

  /** How many variables count more on the right, and how many count more on the left. */
  private int deficits;

  private int surpluses;

  private Balance(Weights weights, Coefficients coefficients, Budget budget) {
    this.weights = weights;
    this.coefficients = coefficients;
    this.budget = budget;
  }

  /** Adds a term that many times; the right side has negative factors. */
  abstract void add(Term term, long factor);

  /** Multiplies everything so far by a positive coefficient. */
  abstract void scale(int coefficient);

  abstract int weightSign();

  /** The variable condition: no variable counts more on the right. */
  final boolean coversVariables() {
    return deficits == 0;
  }

  final boolean hasEqualVariables() {
    return deficits == 0 && surpluses == 0;
  }

  final void signChanged(int before, int after) {
    deficits += (after < 0 ? 1 : 0) - (before < 0 ? 1 : 0);
    surpluses += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
  }

  /** Machine integers. Throws {@link ArithmeticException} when they overflow. */
  static final class Small extends Balance {
    private final Map<Variable, Long> variables = new HashMap<>();
    private long weight;

    Small(Weights weights, Coefficients coefficients, Budget budget) {
      super(weights, coefficients, budget);
    }

    @Override
    void add(Term term, long factor) {
      budget.spend();
      if (term instanceof Application application) {
        long copies = Math.multiplyExact(factor, rootCopies(application));
        gain(weights.weight(application.symbol()), copies);
        for (int i = 0; i < application.count(); i++) {
          add(application.argument(i), Math.multiplyExact(factor, argumentCopies(application, i)));
        }
      } else {
        gain(weights.w0(), factor);
        long count = variables.merge((Variable) term, factor, Math::addExact);
        signChanged(Long.signum(count - factor), Long.signum(count));
      }
    }

    private void gain(BigInteger each, long copies) {
      weight = Math.addExact(weight, Math.multiplyExact(each.longValueExact(), copies));
    }

    @Override
    void scale(int coefficient) {
      weight = Math.multiplyExact(weight, coefficient);
      variables.replaceAll((variable, count) -> Math.multiplyExact(count, coefficient));
    }

    @Override
    int weightSign() {
      return Long.signum(weight);
    }
  }

  /** Unbounded integers: with coefficients, weights grow exponentially in the depth. */
  static final class Large extends Balance {
    private final Map<Variable, BigInteger> variables = new HashMap<>();
    private BigInteger weight = BigInteger.ZERO;

    Large(Weights weights, Coefficients coefficients, Budget budget) {
      super(weights, coefficients, budget);
    }

    @Override
    void add(Term term, long factor) {
      add(term, BigInteger.valueOf(factor));
    }

    private void add(Term term, BigInteger factor) {
      budget.spend();
      if (term instanceof Application application) {
        BigInteger copies = times(factor, rootCopies(application));
        weight = weight.add(weights.weight(application.symbol()).multiply(copies));
        for (int i = 0; i < application.count(); i++) {
          add(application.argument(i), times(factor, argumentCopies(application, i)));
        }
      } else {
        weight = weight.add(weights.w0().multiply(factor));
        BigInteger count = variables.merge((Variable) term, factor, BigInteger::add);
        signChanged(count.compareTo(factor), count.signum());
      }
    }

    BigInteger weight() {
      return weight;
    }

    BigInteger count(Variable variable) {
      return variables.getOrDefault(variable, BigInteger.ZERO);
    }

    @Override
    void scale(int coefficient) {
      weight = times(weight, coefficient);
      variables.replaceAll((variable, count) -> times(count, coefficient));
    }

    @Override
    int weightSign() {
      return weight.signum();
    }
  }

  static BigInteger times(BigInteger number, long factor) {
    return factor == 1 ? number : number.multiply(BigInteger.valueOf(factor));
  }

  /** A flattened sum of n arguments stands for n - 1 binary applications. */
  static long rootCopies(Application application) {
    return application.symbol().isAc() ? application.width() - 1 : 1;
  }

  final long argumentCopies(Application application, int i) {
    return (long) application.multiplicity(i) * coefficients.coefficient(application.symbol(), i);
  }
}
