package termwright.termination.ranking;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * A constant plus multiples of variables, which are numbered from 0 and range over the natural
 * numbers. As a <em>fact</em> it says that its value is at least 0.
 *
 * @param coefficients those that are not zero
 */
public record Affine(SortedMap<Integer, BigInteger> coefficients, BigInteger constant) {
  /** Drops the zeros. */
  public Affine {
    coefficients = ImmutableSortedMap.copyOf(Maps.filterValues(coefficients, c -> c.signum() != 0));
  }

  /** A constant. */
  public static Affine of(long constant) {
    return new Affine(ImmutableSortedMap.of(), BigInteger.valueOf(constant));
  }

  /** A variable. */
  public static Affine variable(int number) {
    return new Affine(ImmutableSortedMap.of(number, BigInteger.ONE), BigInteger.ZERO);
  }

  /** The coefficient of a variable. */
  public BigInteger coefficient(int variable) {
    return coefficients.getOrDefault(variable, BigInteger.ZERO);
  }

  /** This plus a multiple of the other. */
  public Affine plus(BigInteger factor, Affine other) {
    SortedMap<Integer, BigInteger> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach((v, c) -> sum.merge(v, c.multiply(factor), BigInteger::add));
    return new Affine(sum, constant.add(other.constant.multiply(factor)));
  }

  /** The sum. */
  public Affine plus(Affine other) {
    return plus(BigInteger.ONE, other);
  }

  /** The sum with a constant. */
  public Affine plus(long other) {
    return new Affine(coefficients, constant.add(BigInteger.valueOf(other)));
  }

  /** The difference, which as a fact says that this is at least the other. */
  public Affine minus(Affine other) {
    return plus(BigInteger.ONE.negate(), other);
  }

  /** The fact that this one is false. */
  public Affine negated() {
    return of(-1).minus(this);
  }

  /** The value, given those of the variables. */
  public Affine at(IntFunction<Affine> values) {
    Affine sum = new Affine(ImmutableSortedMap.of(), constant);
    for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
      sum = sum.plus(term.getValue(), values.apply(term.getKey()));
    }
    return sum;
  }

  /** Whether it has no other variables than the first few. */
  public boolean isWithin(int variables) {
    return coefficients.keySet().stream().allMatch(v -> v >= 0 && v < variables);
  }

  String show(IntFunction<String> names) {
    String gains = side(1, names);
    String losses = side(-1, names);
    return losses.equals("0")
        ? gains
        : gains + " - " + (losses.contains(" + ") ? "(" + losses + ")" : losses);
  }

  String showFact(IntFunction<String> names) {
    return side(1, names) + " >= " + side(-1, names);
  }

  private String side(int sign, IntFunction<String> names) {
    List<String> terms = new ArrayList<>();
    Maps.filterValues(coefficients, c -> c.signum() == sign)
        .forEach(
            (v, c) ->
                terms.add((c.abs().equals(BigInteger.ONE) ? "" : c.abs() + "*") + names.apply(v)));
    if (constant.signum() == sign) {
      terms.add(constant.abs().toString());
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms);
  }
}
