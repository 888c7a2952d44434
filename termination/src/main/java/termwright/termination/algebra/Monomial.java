package termwright.termination.algebra;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;

/**
 * A product of variables, which are numbered from 0. Monomials sort as they are written: higher
 * degrees first.
 *
 * @param factors the variables in ascending order, each as often as its exponent says
 */
public record Monomial(List<Integer> factors) implements Comparable<Monomial> {
  /** The empty product. */
  public static final Monomial ONE = of();

  private static final Comparator<Iterable<Integer>> BY_FACTORS =
      Comparators.lexicographical(Comparator.<Integer>naturalOrder());

  /** Sorts the factors. */
  public Monomial {
    factors = ImmutableList.sortedCopyOf(factors);
  }

  /** The product of these variables. */
  public static Monomial of(int... factors) {
    return new Monomial(Ints.asList(factors));
  }

  /** The number of factors. */
  public int degree() {
    return factors.size();
  }

  /** The product of two monomials. */
  public Monomial times(Monomial other) {
    if (degree() == 0 || other.degree() == 0) {
      return degree() == 0 ? other : this;
    }
    return new Monomial(ImmutableList.copyOf(Iterables.concat(factors, other.factors)));
  }

  @Override
  public int compareTo(Monomial other) {
    return degree() != other.degree()
        ? Integer.compare(other.degree(), degree())
        : BY_FACTORS.compare(factors, other.factors);
  }
}
