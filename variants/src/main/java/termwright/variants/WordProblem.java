package termwright.variants;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.completion.Presentation;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Term;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RewriteTheory;

/**
 * Decides whether two terms are equal in a theory. A convergent system decides that, finite
 * variants or not, and so does a rewrite theory, convergent or not. So completion and saturation
 * take turns until one of them ends. Where sorts restrict, only completion can respect them.
 */
public final class WordProblem {
  /** What was found out. */
  public sealed interface Result {}

  /** The terms are equal exactly if these forms are. */
  public record Forms(Term left, Term right) implements Result {
    /** Whether the terms are equal. */
    public boolean equal() {
      return left.equals(right);
    }
  }

  /** All terms are equal, since a variable equals a term that lacks it. */
  public record Trivial(Equation collapse) implements Result {}

  /** Neither method has ended; completion tells why. */
  public record Unknown(Outcome.Unfinished completion) implements Result {}

  private final Problem problem;
  private final Term s;
  private final Term t;
  private final SearchOptions options;

  private WordProblem(Problem problem, Term s, Term t, SearchOptions options) {
    this.problem = problem;
    this.s = s;
    this.t = t;
    this.options = options;
  }

  /** Decides {@code s = t} from the problem's statements, which all count as equations. */
  public static Result decide(
      Problem problem, Term s, Term t, SearchOptions options, Budget budget) {
    if (s.equals(t) || problem.statements().isEmpty()) {
      return new Forms(s, t);
    }
    return DeepStack.call(() -> new WordProblem(problem, s, t, options).search(budget));
  }

  /** Decides {@code s = t} by closed evaluation (Theorem 1). */
  public static Forms decide(RewriteTheory theory, Term s, Term t, Budget budget) {
    Evaluator evaluator = new Evaluator(theory);
    return new Forms(evaluator.normalForm(s, budget), evaluator.normalForm(t, budget));
  }

  private Result search(Budget budget) {
    Completion completion =
        new Completion(
            problem, CompletionOptions.defaults().withSearch(options).withBindingHints(false));
    Presentation presentation = Presentation.of(problem);
    Hints hints = Hints.of(presentation.problem(), new FvpOptions(Method.AUTO, List.of(), options));
    Strategy saturation =
        new SaturationStrategy(presentation.problem(), hints, (order, unused) -> false);
    boolean saturates = !problem.sorts().restrict();
    for (long turn = Tuning.FIRST_TURN; ; turn = LongMath.saturatedAdd(turn, turn / 2)) {
      Outcome outcome = completion.advance(turn, budget).orElse(null);
      if (outcome instanceof Outcome.Convergent system) {
        Forms forms = new Forms(system.normalize(s, budget), system.normalize(t, budget));
        return forms.equal() || Stream.of(s, t).noneMatch(problem.scope()::isError)
            ? forms
            : new Unknown(
                completion.unfinished(
                    "a term has no sort, and the system is convergent only on terms that have one"));
      }
      if (outcome instanceof Outcome.Trivial trivial) {
        return new Trivial(trivial.collapse());
      }
      try {
        Optional<Term> reduct =
            budget.attempt(turn, slice -> completion.commonReduct(s, t, slice)).flatMap(r -> r);
        if (reduct.isPresent()) {
          return new Forms(reduct.get(), reduct.get());
        }
        Optional<FvpResult> saturated =
            saturates ? saturation.takeTurn(turn, budget) : Optional.empty();
        if (saturated.isPresent()
            && saturated.get() instanceof FvpResult.Trivial
            && !problem.sorts().areUniform()) {
          // Only the terms of one sort are known to be equal.
          saturates = false;
        } else if (saturated.isPresent()) {
          return result(Assembly.checked(saturated.get(), budget), presentation, budget);
        }
      } catch (LimitReached limit) {
        return new Unknown(completion.unfinished(limit.reason()));
      }
      if (outcome instanceof Outcome.Unfinished unfinished
          && (!saturates || saturation.isExhausted())) {
        return new Unknown(unfinished);
      }
    }
  }

  private Result result(FvpResult saturated, Presentation presentation, Budget budget) {
    return saturated instanceof FvpResult.Found found
        ? decide(found.theory(), presentation.lift(s), presentation.lift(t), budget)
        : new Trivial(((FvpResult.Trivial) saturated).collapse());
  }
}
