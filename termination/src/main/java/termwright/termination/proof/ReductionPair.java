package termwright.termination.proof;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.Algebra;
import termwright.termination.algebra.Interpretation;
import termwright.termination.description.Description;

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

  /** What a sentence calls this pair, after "by". */
  String name();

  /** What defines it, as the fields of a {@link Description}. */
  Map<String, Object> fields();

  /** What defines it, as lines for people. */
  List<String> lines();

  /** The pair that compares terms by their values in an algebra. */
  static ByValue of(Algebra algebra) {
    return algebra instanceof Interpretation numbers
        ? new Interpreted(numbers)
        : new Algebraic(algebra);
  }

  /** Terms compared by their values. */
  sealed interface ByValue extends ReductionPair {
    /** What gives the values. */
    Algebra algebra();

    @Override
    default boolean greater(Term s, Term t, Budget budget) {
      return algebra().comparison(budget).holds(s, t, true);
    }

    @Override
    default boolean greaterOrEqual(Term s, Term t, Budget budget) {
      return algebra().comparison(budget).holds(s, t, false);
    }

    @Override
    default boolean regards(Symbol symbol, int argument) {
      return algebra().regards(symbol, argument);
    }

    @Override
    default boolean isMonotone() {
      return algebra().isStrictlyMonotone();
    }

    @Override
    default boolean admitsChoice(Budget budget) {
      return true;
    }

    @Override
    default String name() {
      return algebra().name();
    }

    @Override
    default Map<String, Object> fields() {
      return algebra().fields();
    }

    @Override
    default List<String> lines() {
      return algebra().lines();
    }
  }

  /** Values that are natural numbers, or vectors of them. */
  record Interpreted(Interpretation interpretation) implements ByValue {
    @Override
    public Algebra algebra() {
      return interpretation;
    }
  }

  /** Values of any other kind. */
  record Algebraic(Algebra algebra) implements ByValue {}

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

    @Override
    public String name() {
      return family;
    }

    @Override
    public Map<String, Object> fields() {
      return ImmutableMap.of(
          "order", family,
          "parameters", parameters.fields(),
          "filter", choices(),
          "unmarked", filter.unmarked());
    }

    @Override
    public List<String> lines() {
      List<String> lines = new ArrayList<>(parameters.lines());
      if (!filter.choices().isEmpty()) {
        lines.add("filter " + Joiner.on(", ").withKeyValueSeparator(" to ").join(choices()));
      }
      filter.unmarked().forEach((mark, f) -> lines.add(mark + " is read as " + f));
      return lines;
    }

    private Map<Symbol, Object> choices() {
      return Maps.transformValues(filter.choices(), ArgumentFilter.Choice::written);
    }
  }
}
