package termwright.orientation.circuit.internal.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;

/** Finds natural numbers within bounds that are known to have a rational solution. */
public final class IntegerProgram {
  private final List<Bound> bounds;
  private final int unknowns;
  private final Simplex simplex;
  private final List<Rational> relaxed;

  private IntegerProgram(List<Bound> bounds, int unknowns, Simplex solved) {
    this.bounds = bounds;
    this.unknowns = unknowns;
    this.simplex = solved;
    this.relaxed = vertex(solved);
  }

  /** The program of these bounds, unless they have no rational solution. */
  public static Optional<IntegerProgram> of(List<Bound> bounds, int unknowns, Budget budget) {
    Simplex simplex = new Simplex();
    return pushAll(simplex, bounds, budget)
        ? Optional.of(new IntegerProgram(bounds, unknowns, simplex))
        : Optional.empty();
  }

  /** A rational solution. */
  public List<Rational> relaxed() {
    return relaxed;
  }

  /** The least integer multiple of the rational solution, unless a fixed number forbids it. */
  public Optional<List<Rational>> scaled() {
    BigInteger multiple = BigInteger.ONE;
    for (Rational value : relaxed) {
      if (!value.isInteger()) {
        multiple = multiple.multiply(value.denominator()).divide(multiple.gcd(value.denominator()));
      }
    }
    Rational factor = Rational.of(multiple, BigInteger.ONE);
    return Optional.of(relaxed.stream().map(factor::times).toList()).filter(this::isSolution);
  }

  /**
   * An integer solution of least cost, given one to beat.
   *
   * <p>Bisection finds the least cost that a rational solution can keep to. If that solution
   * happens to be integral it is provably the best, and ojAlgo need not be loaded.
   */
  public List<Rational> cheapest(LinearForm cost, List<Rational> known, Budget budget) {
    BigInteger knownCost = cost.valueAt(known::get).floor();
    if (knownCost.signum() == 0 || knownCost.bitLength() > Integer.SIZE) {
      return known;
    }
    List<Rational> best = known;
    long feasible = knownCost.longValue();
    long infeasible = -1;
    // The known solution is often the best, which one probe then proves.
    for (long probe = feasible - 1; probe > infeasible; probe = (feasible + infeasible) >> 1) {
      Bound within = Bound.nonNegative(LinearForm.of(probe).minus(cost));
      try {
        if (pushAll(simplex, List.of(within), budget)) {
          feasible = probe;
          best = vertex(simplex);
        } else {
          infeasible = probe;
        }
      } finally {
        simplex.pop();
      }
    }
    if (isSolution(best)) {
      return best;
    }
    return OjAlgoProgram.minimize(cost, knownCost.longValue() - 1, bounds, unknowns, budget)
        .flatMap(proposal -> confirm(cost, proposal, budget))
        .filter(found -> cost.valueAt(found::get).floor().compareTo(knownCost) < 0)
        .orElse(known);
  }

  /** The exact solution that gives the unknowns of the cost these values, if there is one. */
  private Optional<List<Rational>> confirm(LinearForm cost, long[] proposal, Budget budget) {
    Simplex exact = new Simplex();
    List<Bound> fixed = new ArrayList<>(bounds);
    for (int i = 0; i < proposal.length; i++) {
      fixed.add(new Bound(LinearForm.unknown(cost.unknowns[i]), proposal[i], true));
      fixed.add(new Bound(LinearForm.unknown(cost.unknowns[i]), proposal[i], false));
    }
    return pushAll(exact, fixed, budget)
        ? Optional.of(vertex(exact)).filter(this::isSolution)
        : Optional.empty();
  }

  private static boolean pushAll(Simplex simplex, List<Bound> bounds, Budget budget) {
    return bounds.stream()
        .allMatch(bound -> simplex.push(simplex.limit(bound, Simplex.GIVEN), budget) == null);
  }

  private List<Rational> vertex(Simplex solved) {
    List<Rational> values = new ArrayList<>(unknowns);
    for (int i = 0; i < unknowns; i++) {
      values.add(solved.value(i));
    }
    return values;
  }

  private boolean isSolution(List<Rational> values) {
    return values.stream().allMatch(value -> value.isInteger() && value.signum() >= 0)
        && bounds.stream().allMatch(bound -> bound.holdsAt(values));
  }
}
