package termwright.completion;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.term.Rule;
import termwright.unification.Unification;
import termwright.unification.Unifier;

/**
 * All critical pairs of a system modulo C and AC, those of its extensions included. No redundancy
 * criterion is applied, and some pairs may be instances of others.
 */
public final class CriticalPairs {
  private CriticalPairs() {}

  /**
   * The pairs of well-formed rules.
   *
   * @throws termwright.problem.InputException if a symbol is associative but not commutative
   * @throws termwright.limits.LimitReached if the budget runs out
   */
  public static List<CriticalPair> of(List<Rule> rules, Budget budget) {
    return DeepStack.call(
        () -> {
          List<CriticalPair> pairs = new ArrayList<>();
          Unifier unifier = new Unifier();
          for (Overlap overlap : overlaps(rules, budget)) {
            overlap.unification(unifier).forEach(budget, found -> pairs.add(overlap.pair(found)));
          }
          return pairs;
        });
  }

  /** Every overlap, those of small rules and without extensions first. */
  static List<Overlap> overlaps(List<Rule> rules, Budget budget) {
    List<Overlap> overlaps = new ArrayList<>();
    List<PreparedRule> earlier = new ArrayList<>();
    for (Rule rule : rules) {
      checkArgument(rule.isWellFormed(), "%s is not well formed", rule);
      Unification.requireSupported(rule.left());
      PreparedRule prepared = new PreparedRule(rule, budget);
      overlaps.addAll(Overlap.within(prepared, budget));
      earlier.forEach(other -> overlaps.addAll(Overlap.between(other, prepared, budget)));
      earlier.add(prepared);
    }
    overlaps.sort(Comparator.comparingLong(Overlap::size));
    return overlaps;
  }
}
