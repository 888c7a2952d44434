package termwright.completion;

import java.util.List;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.overlap.Joining;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Term;

/** Whether a terminating system is confluent modulo C and AC, by the critical pair lemma. */
public sealed interface Confluence {
  /**
   * Checks well-formed rules, applied with their extensions. {@link Confluent} is a proof only if
   * they terminate; {@link Diverging} is one in any case.
   *
   * @throws termwright.problem.InputException if a symbol is associative but not commutative
   */
  static Confluence check(List<Rule> rules, Budget budget) {
    return check(rules, Sorts.NONE, budget);
  }

  /**
   * Like {@link #check(List, Budget)}, on the terms that have a sort in the {@code scope}. Where
   * variables have sorts, {@link Confluent} needs the rules to be {@link Sorts#isDecreasing
   * sort-decreasing} too.
   */
  static Confluence check(List<Rule> rules, Sorts scope, Budget budget) {
    try {
      return DeepStack.call(() -> new Joining(rules, scope, budget).check());
    } catch (LimitReached limit) {
      return new Unknown(limit.reason());
    }
  }

  /** YES, NO or MAYBE. */
  default Answer answer() {
    return this instanceof Confluent
        ? Answer.YES
        : this instanceof Diverging ? Answer.NO : Answer.MAYBE;
  }

  /**
   * Every critical pair joins.
   *
   * @param criticalPairs how many there are
   */
  record Confluent(long criticalPairs) implements Confluence {}

  /**
   * A term has two normal forms.
   *
   * @param left the steps from the peak to one normal form, with the rules as they were given
   * @param right the steps to the other
   */
  record Diverging(Term peak, List<Step> left, List<Step> right) implements Confluence {
    /** Copies the lists. */
    public Diverging {
      left = List.copyOf(left);
      right = List.copyOf(right);
    }

    /** Where the {@link #left} steps end. */
    public Term leftNormalForm() {
      return Conversion.end(peak, left);
    }

    /** Where the {@link #right} steps end. */
    public Term rightNormalForm() {
      return Conversion.end(peak, right);
    }
  }

  /**
   * A limit was reached.
   *
   * @param reason a phrase for the user
   */
  record Unknown(String reason) implements Confluence {}
}
