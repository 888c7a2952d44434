package termwright.variants.modulo;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.term.Equation;
import termwright.term.Term;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/**
 * A rewrite theory whose E_A is more than the axioms of its symbols. Its rules mimic the equations
 * only if they are matched and unified modulo E_A, so it is no {@link RewriteTheory}.
 *
 * @param whole the theory modulo C and AC, whose order and R↓ stay as they are
 * @param modulo the equations of E_A
 * @param rules the rules of R that are left, with every identity rule
 * @param minimal whether it is known that no further rule is superfluous
 */
public record ReducedTheory(
    RewriteTheory whole, List<Equation> modulo, List<RootRule> rules, boolean minimal) {
  /** Copies the lists. */
  public ReducedTheory {
    modulo = List.copyOf(modulo);
    rules = List.copyOf(rules);
  }

  /**
   * Removes each rule that is an instance of another modulo the subtheory (Algorithm 2). Every step
   * keeps the theory right (Lemma 4), so if the budget ends, the result is only not {@link
   * #minimal}.
   */
  public static ReducedTheory of(Subtheory modulo, Budget budget) {
    Cleanup cleanup = new Cleanup(modulo);
    boolean minimal = DeepStack.call(() -> cleanup.run(budget));
    List<RootRule> rules =
        modulo.whole().rules().stream().filter(Set.copyOf(cleanup.kept)::contains).toList();
    return new ReducedTheory(modulo.whole(), modulo.equations(), rules, minimal);
  }

  /** The rules other than the identity rules. */
  public List<RootRule> properRules() {
    return rules.stream().filter(rule -> !rule.isIdentity()).toList();
  }

  /** Tries each pair with little work at first, so that a hard one does not hold up the others. */
  private static final class Cleanup {

    private final Subtheory modulo;
    private final Set<List<RootRule>> refuted = new HashSet<>();

    /** The simplest first: of rules that are instances of each other, the first stays. */
    private final List<RootRule> kept;

    Cleanup(Subtheory modulo) {
      this.modulo = modulo;
      kept = new ArrayList<>(modulo.whole().rules());
      kept.sort(
          Comparator.comparing((RootRule rule) -> !rule.isIdentity())
              .thenComparingLong(rule -> rule.terms().stream().mapToLong(Term::size).sum())
              .thenComparingInt(rule -> rule.result().size()));
    }

    /** Returns whether every pair was decided. */
    boolean run(Budget budget) {
      try {
        for (long work = Tuning.FIRST_PAIR_WORK; work > 0; work *= Tuning.RETRY_GROWTH) {
          if (sweep(work, budget)) {
            return true;
          }
        }
        return false;
      } catch (LimitReached limit) {
        return false;
      }
    }

    private boolean sweep(long work, Budget budget) {
      boolean decided = true;
      for (RootRule rule : Lists.reverse(List.copyOf(kept))) {
        decided &= rule.isIdentity() || tryToRemove(rule, work, budget);
      }
      return decided;
    }

    /** Returns whether it is now known if the rule is superfluous. */
    private boolean tryToRemove(RootRule rule, long work, Budget budget) {
      boolean decided = true;
      for (RootRule other : List.copyOf(kept)) {
        if (other.equals(rule)
            || !other.symbol().equals(rule.symbol())
            || refuted.contains(List.of(other, rule))) {
          continue;
        }
        Optional<Boolean> instance =
            budget.attempt(work, slice -> modulo.subsumes(other.terms(), rule.terms(), slice));
        if (instance.isEmpty()) {
          decided = false;
        } else if (instance.get()) {
          kept.remove(rule);
          return true;
        } else {
          refuted.add(List.of(other, rule));
        }
      }
      return decided;
    }
  }
}
