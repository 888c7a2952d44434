package termwright.certificates;

import java.util.function.Supplier;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;

/**
 * The questions that CPF can state. Each search keeps to what CeTA checks, and its certificate has
 * the problem as its source has it: its names, its variables and its brackets.
 */
public final class Certificates {
  private Certificates() {}

  /** Like {@link termwright.termination.Termination#prove}. */
  public static Certified<Verdict> terminate(
      Problem problem, TerminationOptions options, Budget budget) {
    return ask(problem, () -> TerminationCertifier.terminate(problem, options, budget));
  }

  /**
   * Like {@link termwright.orientation.Searcher#orient(Problem, OrderFamily, SearchOptions,
   * Budget)}. A YES certifies termination by that order.
   */
  public static Certified<Orientation> orient(
      Problem problem, OrderFamily family, SearchOptions options, Budget budget) {
    return ask(problem, () -> TerminationCertifier.orient(problem, family, options, budget));
  }

  /** Like {@link termwright.completion.Completion#complete(Problem, CompletionOptions, Budget)}. */
  public static Certified<Outcome> complete(
      Problem problem, CompletionOptions options, Budget budget) {
    return ask(problem, () -> new EquationCertifier(problem, options, budget).complete());
  }

  /**
   * Decides whether an equation follows from the problem's statements. The finding has the normal
   * forms of its sides.
   *
   * @param goal its sides as they are written, over the twins of a {@link
   *     termwright.term.Bracketing}
   */
  public static Certified<Equation> equal(
      Problem problem, Equation goal, CompletionOptions options, Budget budget) {
    return ask(problem, () -> new EquationCertifier(problem, options, budget).equal(goal.asRule()));
  }

  private static <T> Certified<T> ask(Problem problem, Supplier<Certified<T>> search) {
    if (!problem.sorts().areUniform() || !problem.sorts().identities().isEmpty()) {
      return Certified.open("CPF has neither sorts nor identity elements");
    }
    try {
      return DeepStack.call(search);
    } catch (LimitReached limit) {
      return Certified.open(limit.reason());
    }
  }
}
