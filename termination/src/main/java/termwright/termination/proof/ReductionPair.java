package termwright.termination.proof;

import java.util.List;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.Interpretation;

/**
 * A preorder ≥ that is closed under contexts, with a compatible well-founded order &gt;. Both are
 * closed under substitutions and respect the axioms.
 */
public sealed interface ReductionPair extends Decrease {
  /** Whether a comparison can depend on this argument. */
  boolean regards(Symbol symbol, int argument);

  /** Whether &gt; too is closed under contexts, as the removal of rules needs. */
  boolean isMonotone();

  /** Whether some h has h(x, y) ≥ x and h(x, y) ≥ y, as the restriction to usable rules needs. */
  boolean admitsChoice(Budget budget);

  /** Terms compared by their values. */
  record Interpreted(Interpretation interpretation) implements ReductionPair {
    @Override
    public boolean greater(Term s, Term t, Budget budget) {
      return interpretation.greater(s, t, budget);
    }

    @Override
    public boolean greaterOrEqual(Term s, Term t, Budget budget) {
      return interpretation.greaterOrEqual(s, t, budget);
    }

    @Override
    public boolean regards(Symbol symbol, int argument) {
      return interpretation.regards(symbol, argument);
    }

    @Override
    public boolean isMonotone() {
      return interpretation.isStrictlyMonotone();
    }

    /** The sum is such a function. */
    @Override
    public boolean admitsChoice(Budget budget) {
      return true;
    }
  }

  /**
   * Terms compared by a reduction order, after a filter.
   *
   * @param family the name of the order's family
   * @param parameters what a proof states of the order, which leaves out the symbol h of {@link
   *     #CHOICE}
   */
  record Filtered(ArgumentFilter filter, String family, ReductionOrder order, Parameters parameters)
      implements ReductionPair {
    /** The rules of h. An order from a plug-in need not admit them, so it is asked. */
    public static final List<Rule> CHOICE = choice(Variable.named("x"), Variable.named("y"));

    /** The pair that states all parameters of its order. */
    public Filtered(ArgumentFilter filter, String family, ReductionOrder order) {
      this(filter, family, order, order.parameters());
    }

    private static List<Rule> choice(Term x, Term y) {
      Term either = Application.of(Symbol.free("choice#", 2), x, y);
      return List.of(new Rule(either, x), new Rule(either, y));
    }

    @Override
    public boolean greater(Term s, Term t, Budget budget) {
      return order.greater(filter.apply(s), filter.apply(t), budget);
    }

    @Override
    public boolean greaterOrEqual(Term s, Term t, Budget budget) {
      Term left = filter.apply(s);
      Term right = filter.apply(t);
      return left.equals(right) || order.greaterOrEqual(left, right, budget);
    }

    @Override
    public boolean regards(Symbol symbol, int argument) {
      return filter.regards(symbol, argument);
    }

    @Override
    public boolean isMonotone() {
      return filter.choices().isEmpty();
    }

    @Override
    public boolean admitsChoice(Budget budget) {
      return CHOICE.stream().allMatch(h -> order.greaterOrEqual(h.left(), h.right(), budget));
    }
  }
}
