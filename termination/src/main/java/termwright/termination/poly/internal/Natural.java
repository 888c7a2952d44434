package termwright.termination.poly.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;

/**
 * An unknown natural number in the order encoding: a formula "at least k" for each k, made when it
 * is first asked for. Arithmetic is exact, so nothing can wrap around, and each formula is monotone
 * in the unknowns, so bounds propagate.
 */
public final class Natural {
  private static final int UNBOUNDED = 1 << 15;

  private final Circuit circuit;
  private final int max;
  private final IntFunction<Formula> definition;
  private @Nullable Formula[] thresholds = {};

  private Natural(Circuit circuit, int max, IntFunction<Formula> definition) {
    this.circuit = circuit;
    this.max = Math.min(max, UNBOUNDED);
    this.definition = definition;
  }

  public static Natural constant(Circuit circuit, int value) {
    return new Natural(circuit, value, k -> Formula.TRUE);
  }

  public static Natural unknown(Circuit circuit, int min, int max) {
    circuit.spend();
    List<Formula> bits = new ArrayList<>();
    for (int k = 1; k <= max; k++) {
      bits.add(k <= min ? Formula.TRUE : circuit.variable());
      if (k > 1) {
        circuit.require(circuit.implies(bits.get(k - 1), bits.get(k - 2)));
      }
    }
    return new Natural(circuit, max, k -> bits.get(k - 1));
  }

  public Formula atLeast(int k) {
    if (k <= 0 || k > max) {
      return Formula.of(k <= 0);
    }
    if (k >= thresholds.length) {
      thresholds = Arrays.copyOf(thresholds, 2 * k);
    }
    Formula threshold = thresholds[k];
    if (threshold == null) {
      threshold = definition.apply(k);
      thresholds[k] = threshold;
    }
    return threshold;
  }

  public Formula isPositive() {
    return atLeast(1);
  }

  public Natural plus(Natural other) {
    if (max == 0 || other.max == 0) {
      return max == 0 ? other : this;
    }
    return new Natural(
        circuit,
        max + other.max,
        k -> any(k - other.max, Math.min(k, max), i -> both(i, other, k - i)));
  }

  public Natural times(Natural other) {
    if (other.max < max) {
      return other.times(this);
    }
    return new Natural(
        circuit,
        max * other.max,
        k -> any(1, Math.min(k, max), i -> both(i, other, (k + i - 1) / i)));
  }

  Natural max(Natural other) {
    if (max == 0 || other.max == 0) {
      return max == 0 ? other : this;
    }
    return new Natural(
        circuit,
        Math.max(max, other.max),
        k -> {
          circuit.spend();
          return circuit.or(atLeast(k), other.atLeast(k));
        });
  }

  /** One less than the sum if both are positive, and otherwise zero. */
  Natural joined(Natural other) {
    return new Natural(
        circuit,
        max == 0 || other.max == 0 ? 0 : max + other.max - 1,
        k -> positiveSum(other, k + 1));
  }

  /** The sum if this number is positive, and otherwise zero. */
  Natural raised(int amount) {
    return amount == 0 || max == 0
        ? this
        : new Natural(circuit, max + amount, k -> atLeast(Math.max(1, k - amount)));
  }

  /** The difference, or zero if that is negative. */
  public Natural minus(Natural other) {
    return new Natural(circuit, max, k -> exceeds(other, k, other.max));
  }

  /** This number if the condition holds, and otherwise zero. */
  public Natural when(Formula condition) {
    return new Natural(circuit, max, k -> circuit.and(condition, atLeast(k)));
  }

  /** This number is at least {@code other + margin}, and the other is at most {@code ceiling}. */
  public Formula exceeds(Natural other, int margin, int ceiling) {
    List<Formula> conditions = new ArrayList<>(List.of(other.atLeast(ceiling + 1).not()));
    for (int k = 0; k <= Math.min(other.max, ceiling); k++) {
      conditions.add(circuit.implies(other.atLeast(k), atLeast(k + margin)));
    }
    return circuit.and(conditions);
  }

  public int value(Model model) {
    int value = 0;
    while (model.holds(atLeast(value + 1))) {
      value++;
    }
    return value;
  }

  /**
   * That both numbers are positive, and their sum at least k. One unknown with clauses of three
   * literals for both directions is easier to solve than a gate for each way to split k.
   */
  private Formula positiveSum(Natural other, int k) {
    int from = Math.max(1, k - other.max);
    int to = Math.min(k - 1, max);
    if (to - from < 1) {
      return any(from, to, i -> both(i, other, k - i));
    }
    Formula sum = circuit.variable();
    circuit.require(circuit.or(sum.not(), atLeast(from)));
    circuit.require(circuit.or(sum.not(), other.atLeast(k - to)));
    for (int i = from; i <= to; i++) {
      circuit.spend();
      circuit.require(circuit.or(sum, atLeast(i).not(), other.atLeast(k - i).not()));
      if (i < to) {
        circuit.require(circuit.or(sum.not(), atLeast(i + 1), other.atLeast(k - i)));
      }
    }
    return sum;
  }

  private Formula both(int bound, Natural other, int otherBound) {
    circuit.spend();
    return circuit.and(atLeast(bound), other.atLeast(otherBound));
  }

  private Formula any(int from, int to, IntFunction<Formula> option) {
    List<Formula> options = new ArrayList<>();
    for (int i = Math.max(from, 0); i <= to; i++) {
      options.add(option.apply(i));
    }
    return circuit.or(options);
  }
}
