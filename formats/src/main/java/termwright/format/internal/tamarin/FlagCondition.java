package termwright.format.internal.tamarin;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import termwright.format.internal.text.Limits;

/**
 * When a part of a Tamarin theory counts, as a function of the flags that the user could add to
 * those already given.
 *
 * @param flags the flags that it depends on
 * @param models the subsets of those flags under which it holds
 * @param partial whether it depends on still more flags, which are taken as not given
 */
record FlagCondition(Set<String> flags, Set<Set<String>> models, boolean partial) {
  static final FlagCondition ALWAYS = new FlagCondition(Set.of(), Set.of(Set.of()), false);

  static FlagCondition of(String flag) {
    return new FlagCondition(Set.of(flag), Set.of(Set.of(flag)), false);
  }

  /** Whether it holds with no further flag. */
  boolean holds() {
    return holdsWith(Set.of());
  }

  boolean mayHold() {
    return partial || !models.isEmpty();
  }

  /** The fewest flags that make it hold, if they are known. */
  Optional<Set<String>> fewestFlags() {
    return models.stream().min(Comparator.comparingInt(Set::size));
  }

  FlagCondition and(FlagCondition other) {
    return combine(other, Boolean::logicalAnd);
  }

  FlagCondition or(FlagCondition other) {
    return combine(other, Boolean::logicalOr);
  }

  FlagCondition negated() {
    return combine(ALWAYS, Boolean::logicalXor);
  }

  private boolean holdsWith(Set<String> given) {
    return models.contains(Sets.intersection(given, flags));
  }

  private FlagCondition combine(FlagCondition other, BinaryOperator<Boolean> connective) {
    Set<String> all = Sets.union(flags, other.flags);
    Set<String> kept = ImmutableSet.copyOf(Iterables.limit(all, Limits.FLAGS_OF_A_CONDITION));
    return new FlagCondition(
        kept,
        ImmutableSet.copyOf(
            Sets.filter(
                Sets.powerSet(kept),
                given -> connective.apply(holdsWith(given), other.holdsWith(given)))),
        partial || other.partial || kept.size() < all.size());
  }
}
