package termwright.variants;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.completion.Obstacle;
import termwright.completion.Presentation;
import termwright.completion.internal.Names;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.problem.Problem;
import termwright.term.Sorts;
import termwright.variants.FvpResult.Found;
import termwright.variants.FvpResult.Trial;
import termwright.variants.FvpResult.Unknown;
import termwright.variants.internal.Tuning;

/**
 * Looks for a rewrite theory that mimics some equations, and so proves that they have the finite
 * variant property modulo C and AC. The methods take turns of equal work, which double each round.
 */
public final class FiniteVariants {
  private final List<Strategy> strategies = new ArrayList<>();
  private final Optional<NarrowingStrategy> narrowing;
  private final Sorts sorts;
  private long turn = Tuning.FIRST_TURN;

  private FiniteVariants(Problem problem, FvpOptions options, Budget budget) {
    Hints hints = Hints.of(problem, options);
    narrowing =
        options.method() == Method.SATURATION
            ? Optional.empty()
            : Optional.of(new NarrowingStrategy(problem, hints, budget));
    narrowing.ifPresent(strategies::add);
    this.sorts = problem.sorts();
    if (options.method() != Method.NARROWING && !sorts.restrict()) {
      strategies.add(
          new SaturationStrategy(
              problem,
              hints,
              (order, slice) -> narrowing.isPresent() && narrowing.get().refutes(order, slice)));
    }
  }

  /**
   * Searches until a theory is found, no order is left, or the budget runs out. Rules count as
   * equations. The theory is over the symbols of the problem's {@link Presentation}, which has
   * commutativity and associativity built in where they are written as equations. Where sorts
   * restrict, only narrowing is tried.
   *
   * @throws termwright.problem.InputException if the hints do not fit the problem
   */
  public static FvpResult search(Problem problem, FvpOptions options, Budget budget) {
    return DeepStack.call(
        () -> new FiniteVariants(Presentation.of(problem).problem(), options, budget).run(budget));
  }

  private FvpResult run(Budget budget) {
    try {
      while (!strategies.stream().allMatch(Strategy::isExhausted)) {
        for (Strategy strategy : strategies) {
          Optional<FvpResult> result = strategy.takeTurn(turn, budget);
          if (result.isPresent()
              && result.get() instanceof FvpResult.Trivial trivial
              && !sorts.areUniform()) {
            return unknown(
                "all terms of one sort are equal, since "
                    + Names.readable(trivial.collapse().asRule(), List.of()).asEquation()
                    + " follows");
          }
          if (result.isPresent()) {
            return preferConvergent(Assembly.checked(result.get(), budget), budget);
          }
        }
        turn = LongMath.saturatedMultiply(turn, 2);
      }
    } catch (LimitReached limit) {
      return unknown(limit.reason());
    }
    if (sorts.restrict() && trials().isEmpty()) {
      return unknown(
          (narrowing.isPresent() ? "no convergent system was found, and " : "")
              + "saturation cannot respect subsorts");
    }
    return unknown(
        trials().isEmpty()
            ? "no convergent system was found; saturation needs none"
            : "there are infinitely many variants under each order that was tried");
  }

  /** Verifiers take only convergent systems, so narrowing gets one more turn to find one. */
  private FvpResult preferConvergent(FvpResult result, Budget budget) {
    if (!(result instanceof Found found) || found.theory().convergent()) {
      return result;
    }
    try {
      Optional<FvpResult> better = narrowing.flatMap(method -> method.takeTurn(turn, budget));
      checkState(better.stream().allMatch(Found.class::isInstance), "the methods disagree");
      return better.isPresent() ? Assembly.checked(better.get(), budget) : result;
    } catch (LimitReached limit) {
      return result;
    }
  }

  private Unknown unknown(String reason) {
    return new Unknown(
        reason, trials(), narrowing.map(NarrowingStrategy::obstacle).orElse(Obstacle.NONE));
  }

  private List<Trial> trials() {
    return strategies.stream().flatMap(strategy -> strategy.trials().stream()).toList();
  }
}
