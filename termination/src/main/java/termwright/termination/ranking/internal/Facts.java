package termwright.termination.ranking.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.termination.ranking.Affine;

/**
 * A conjunction of linear inequalities over the natural numbers. It may fail to see a consequence,
 * and never sees a false one.
 */
public record Facts(List<Affine> all) {
  /** In each round a fact is hashed and sorted, and a combination builds two more. */
  private static final long FACT_WORK = 20;

  private static final long COMBINATION_WORK = 40;

  public static final Facts NONE = new Facts(List.of());

  public Facts {
    all = List.copyOf(all);
  }

  public Facts and(Affine... more) {
    return new Facts(
        Stream.concat(all.stream(), Stream.of(more).filter(fact -> !isTrivial(fact)))
            .distinct()
            .toList());
  }

  public Facts andEqual(Affine one, Affine other) {
    return and(one.minus(other), other.minus(one));
  }

  public boolean implies(Affine fact, Budget budget) {
    return isTrivial(fact) || !and(fact.negated()).mayHold(budget);
  }

  private static boolean isTrivial(Affine fact) {
    return fact.constant().signum() >= 0
        && fact.coefficients().values().stream().allMatch(c -> c.signum() > 0);
  }

  /** False only if no numbers satisfy the facts, by the elimination of Fourier and Motzkin. */
  public boolean mayHold(Budget budget) {
    Collection<Affine> rest = strongest(all);
    while (!rest.isEmpty()) {
      if (rest.stream().anyMatch(fact -> isTrivial(fact.negated()))) {
        return false;
      }
      rest = strongest(without(cheapest(rest), rest, budget));
    }
    return true;
  }

  /** Rounds each fact to the integers, and keeps one for each direction. */
  private static Collection<Affine> strongest(Collection<Affine> facts) {
    Map<Map<Integer, BigInteger>, Affine> kept = new LinkedHashMap<>();
    for (Affine fact : facts) {
      if (!isTrivial(fact)) {
        BigInteger divisor =
            fact.coefficients().values().stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        Affine rounded =
            divisor.equals(BigInteger.ONE)
                ? fact
                : new Affine(
                    Maps.transformValues(fact.coefficients(), c -> c.divide(divisor)),
                    BigIntegerMath.divide(fact.constant(), divisor, RoundingMode.FLOOR));
        kept.merge(
            rounded.coefficients(),
            rounded,
            BinaryOperator.minBy(Comparator.comparing(Affine::constant)));
      }
    }
    return kept.values();
  }

  /** The variable whose elimination makes the fewest facts. */
  private static int cheapest(Collection<Affine> facts) {
    Multiset<Integer> lower = HashMultiset.create();
    Multiset<Integer> upper = HashMultiset.create();
    facts.forEach(
        fact -> fact.coefficients().forEach((v, c) -> (c.signum() > 0 ? lower : upper).add(v)));
    return Collections.min(
        Sets.union(lower.elementSet(), upper.elementSet()),
        Comparator.<Integer>comparingLong(v -> (upper.count(v) - 1L) * lower.count(v))
            .thenComparing(v -> v));
  }

  private static List<Affine> without(int variable, Collection<Affine> facts, Budget budget) {
    ListMultimap<Integer, Affine> bySign =
        Multimaps.index(
            Iterables.concat(facts, List.of(Affine.variable(variable))),
            fact -> fact.coefficient(variable).signum());
    List<Affine> rest = new ArrayList<>(bySign.get(0));
    budget.spend(FACT_WORK * facts.size());
    for (Affine lower : bySign.get(1)) {
      for (Affine upper : bySign.get(-1)) {
        budget.spend(COMBINATION_WORK);
        rest.add(
            Affine.of(0)
                .plus(upper.coefficient(variable).negate(), lower)
                .plus(lower.coefficient(variable), upper));
      }
    }
    return rest;
  }
}
