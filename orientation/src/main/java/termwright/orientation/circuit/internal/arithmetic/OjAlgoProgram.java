package termwright.orientation.circuit.internal.arithmetic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import termwright.limits.Budget;
import termwright.orientation.internal.Tuning;

/** Integer programming by ojAlgo. It computes in floating point, so the caller must check it. */
final class OjAlgoProgram {
  private OjAlgoProgram() {}

  /** Natural numbers for the unknowns of the cost that keep it least, and within the ceiling. */
  static Optional<long[]> minimize(
      LinearForm cost, long ceiling, List<Bound> bounds, int unknowns, Budget budget) {
    if (ceiling > Tuning.WIDEST_RANGE) {
      return Optional.empty();
    }
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    // With several workers, timing would choose among solutions of equal cost. And ojAlgo may add
    // cuts at the root until the stack overflows; no value is fractional enough for these.
    model.options.integer(
        IntegerStrategy.DEFAULT
            .withParallelism(() -> 1)
            .withGMICutConfiguration(
                new IntegerStrategy.GMICutConfiguration().withFractionality(0.5)));
    model.options.iterations_abort = 1 + Tuning.BRANCHING_EFFORT / (1 + bounds.size());
    model.options.time_abort = budget.timeLeft().toMillis() + 1;
    for (int i = 0; i < unknowns; i++) {
      model.addVariable().lower(0);
    }
    for (int unknown : cost.unknowns) {
      model.getVariable(unknown).integer().upper(ceiling);
    }
    expression(model, cost).weight(1).upper(ceiling);
    for (Bound bound : bounds) {
      Expression form = expression(model, bound.form());
      if (bound.isLower()) {
        form.lower(bound.limit());
      } else {
        form.upper(bound.limit());
      }
    }
    Optimisation.Result result = model.minimise();
    budget.check();
    if (!result.getState().isFeasible()) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.stream(cost.unknowns).mapToLong(i -> Math.round(result.doubleValue(i))).toArray());
  }

  private static Expression expression(ExpressionsBasedModel model, LinearForm form) {
    Expression expression = model.addExpression();
    for (int i = 0; i < form.unknowns.length; i++) {
      expression.set(form.unknowns[i], form.coefficients[i]);
    }
    return expression;
  }
}
