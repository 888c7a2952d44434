package termwright.completion;

import java.util.ArrayList;
import java.util.List;
import termwright.completion.internal.overlap.Overlap;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.term.Rule;
import termwright.term.Sorts;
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
          for (Overlap overlap : Overlap.allOf(rules, Sorts.NONE, budget)) {
            overlap.unification(unifier).forEach(budget, found -> pairs.add(overlap.pair(found)));
          }
          return pairs;
        });
  }
}
