package termwright.termination.algebra;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import termwright.limits.Budget;

/**
 * The greatest of some polynomials, as a weakly monotone function into the natural numbers. Only
 * constants may be negative, as in {@code max(x - 1, 0)}.
 *
 * @param alternatives the polynomials, of which none dominates another
 */
public record Maximum(List<Polynomial> alternatives) {
  /** Drops the alternatives that never matter, and refuses what is not such a function. */
  public Maximum {
    List<Polynomial> kept = new ArrayList<>();
    for (Polynomial next : alternatives) {
      next.coefficients()
          .forEach(
              (monomial, c) ->
                  checkArgument(c.signum() > 0 || monomial.degree() == 0, "negative coefficient"));
      if (kept.stream().noneMatch(old -> old.dominates(next, false))) {
        kept.removeIf(old -> next.dominates(old, false));
        kept.add(next);
      }
    }
    alternatives = List.copyOf(kept);
  }

  /** The greatest of these polynomials. */
  public static Maximum of(Polynomial... alternatives) {
    return new Maximum(List.of(alternatives));
  }

  static Maximum variable(int number) {
    return of(Polynomial.of(1, Monomial.of(number)));
  }

  Stream<Monomial> monomials() {
    return alternatives.stream().flatMap(p -> p.coefficients().keySet().stream());
  }

  Stream<BigInteger> constants() {
    return alternatives.stream().map(p -> p.coefficient(Monomial.ONE));
  }

  /** Each alternative of the other is dominated by one of these. */
  boolean dominates(Maximum other, boolean strictly) {
    return other.alternatives.stream()
        .allMatch(q -> alternatives.stream().anyMatch(p -> p.dominates(q, strictly)));
  }

  /**
   * This function of the arguments. Sums distribute over maxima, and so do products of functions
   * without a negative alternative; so the result is exact, not a bound.
   */
  Maximum apply(List<Maximum> arguments, Budget budget) {
    List<Polynomial> results = new ArrayList<>();
    for (Polynomial alternative : alternatives) {
      Maximum sum = of(new Polynomial(Map.of()));
      for (Map.Entry<Monomial, BigInteger> term : alternative.coefficients().entrySet()) {
        Maximum product = of(new Polynomial(Map.of(Monomial.ONE, term.getValue())));
        for (int variable : term.getKey().factors()) {
          product = product.pairwise(arguments.get(variable), (p, q) -> p.times(q, budget), budget);
        }
        sum = sum.pairwise(product, Polynomial::plus, budget);
      }
      results.addAll(sum.alternatives);
    }
    return new Maximum(results);
  }

  private Maximum pairwise(Maximum other, BinaryOperator<Polynomial> operation, Budget budget) {
    List<Polynomial> results = new ArrayList<>();
    for (Polynomial p : alternatives) {
      for (Polynomial q : other.alternatives) {
        budget.spend(results.size() + p.coefficients().size() + q.coefficients().size() + 1L);
        results.add(operation.apply(p, q));
      }
    }
    return new Maximum(results);
  }

  String toString(IntFunction<String> names) {
    return alternatives.size() == 1
        ? alternatives.get(0).toString(names)
        : alternatives.stream().map(p -> p.toString(names)).collect(joining(", ", "max(", ")"));
  }
}
