package termwright.orderings;

import java.util.function.BiFunction;
import termwright.format.HintReader;
import termwright.problem.Problem;

/** A problem with a precedence and weights, written as a user would. */
record Given(Problem problem, Precedence precedence, Weights weights) {
  Given(Problem problem, String precedence, String weights) {
    this(
        problem,
        Precedence.stated(problem.symbols(), HintReader.precedence("precedence", precedence)),
        Weights.stated(problem.symbols(), HintReader.weights("weights", weights)));
  }

  ReductionOrder order(BiFunction<Precedence, Weights, ReductionOrder> family) {
    return family.apply(precedence, weights);
  }
}
