package termwright.termination.poly.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.WeightedPathOrder;

/**
 * A weighted path order as a reduction order: its precedence is total, and all arguments are
 * compared from left to right.
 */
public final class WeightedOrder implements ReductionOrder {
  private final List<Symbol> descending;
  private final Interpretation weights;
  private final WeightedPathOrder definition;

  private WeightedOrder(List<Symbol> descending, Interpretation weights) {
    if (weights.dimension() != 1) {
      throw new InadmissibleException("the weights of wpo are numbers");
    }
    this.descending = descending;
    this.weights = weights.withSums(descending);
    this.definition = new WeightedPathOrder(this.weights, PrecedenceRoles.of(descending));
  }

  /**
   * The order with a total extension of the precedence. Without an interpretation, all weights are
   * sums.
   */
  public static WeightedOrder of(Parameters parameters) {
    return new WeightedOrder(
        parameters.require(Precedence.class).descending(),
        parameters.get(Interpretation.class).orElseGet(() -> new Interpretation(1, Map.of())));
  }

  public WeightedPathOrder definition() {
    return definition;
  }

  @Override
  public boolean greater(Term s, Term t, Budget budget) {
    return definition.comparison(budget).holds(s, t, true);
  }

  @Override
  public boolean greaterOrEqual(Term s, Term t, Budget budget) {
    return definition.comparison(budget).holds(s, t, false);
  }

  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    boolean holds = greater(s, t, budget);
    String relation =
        weights.greater(s, t, budget)
            ? " > %s"
            : !weights.greaterOrEqual(s, t, budget)
                ? " does not dominate %s"
                : holds
                    ? " >= %s, and the path order decides"
                    : " >= %s, but no case of the path order applies";
    String reason = weights.show(s, budget) + relation.formatted(weights.show(t, budget));
    return Explanation.of(s, t, holds, () -> reason, List.of());
  }

  @Override
  public Parameters parameters() {
    return Parameters.of(Precedence.total(descending), weights);
  }

  @Override
  public WeightedOrder extendedTo(List<Symbol> symbols) {
    return new WeightedOrder(
        Stream.concat(descending.stream(), symbols.stream()).distinct().toList(), weights);
  }
}
