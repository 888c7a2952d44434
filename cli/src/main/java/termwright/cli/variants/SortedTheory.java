package termwright.cli.variants;

import java.util.List;
import java.util.function.Consumer;
import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.check.Diagnosis;
import termwright.cli.frame.CommonOptions;
import termwright.completion.Confluence;
import termwright.completion.Presentation;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.TerminationOptions;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.Method;
import termwright.variants.evaluation.SortedReasoner;

/**
 * Finds the rules by which to answer a question about terms, in a theory with subsorts or
 * identities. They are the module's own if those are convergent, and else a completion of them.
 */
public final class SortedTheory {
  /** The search for a warning gets about a tenth of a second. */
  private static final long ERROR_PEAK_WORK = 1 << 18;

  private final Problem problem;
  private final List<Term> terms;
  private final CommonOptions options;
  private final Budget budget;
  private final Diagnosis own;

  /** Judges the module's own rules for a question about these terms. */
  public SortedTheory(Problem problem, List<Term> terms, CommonOptions options, Budget budget) {
    this.problem = problem;
    this.terms = terms;
    this.options = options;
    this.budget = budget;
    TerminationOptions termination =
        TerminationOptions.defaults().withSearch(options.searchOptions());
    this.own = Check.judgeConvergence(problem, terms, new CheckOptions(termination, false), budget);
  }

  /**
   * Whether the module's own rules are proved convergent. Maude's logic also has the equations
   * between terms that are joined only by an error term, and the user is told if there may be some.
   */
  boolean isConvergent(Consumer<String> warnings) {
    boolean convergent = own.confluence().answer() == Answer.YES;
    if (convergent
        && problem.scope().restrict()
        && Confluence.check(problem.rules(), budget.slice(ERROR_PEAK_WORK))
            instanceof Confluence.Diverging diverging) {
      warnings.accept(
          "the error term %s has two normal forms; here only terms that have a sort can show that two others are equal"
              .formatted(TermWriter.of(problem).write(diverging.peak())));
    }
    return convergent;
  }

  /**
   * The reasoning by a convergent system.
   *
   * @throws LimitReached if none is found
   */
  public Reasoning convergent(Consumer<String> warnings) {
    return isConvergent(warnings)
        ? new Reasoning(SortedReasoner.of(problem, budget), terms)
        : byCompletion();
  }

  /** With subsorts, the variants are those of the rules as Maude has them, unless those loop. */
  Reasoning forVariants(Consumer<String> warnings) {
    if (own.confluence().answer() == Answer.YES
        || !problem.sorts().restrict()
        || own.termination().answer() == Answer.NO
        || !problem.rules().stream().allMatch(Rule::isWellFormed)) {
      return convergent(warnings);
    }
    warnings.accept(
        "the equations are %s, so these are the variants that narrowing finds with them, and the theory may have others; `check` tells more"
            .formatted(
                own.confluence().answer() == Answer.NO
                    ? "not confluent"
                    : own.sorts().isDecreasing()
                        ? "not proved convergent"
                        : "not sort-decreasing"));
    return new Reasoning(SortedReasoner.byNarrowing(problem), terms);
  }

  /** A system with finite variants is sought first, as for any theory. */
  private Reasoning byCompletion() {
    if (terms.stream().anyMatch(problem.scope()::isError)) {
      throw new LimitReached(
          LimitReached.Kind.WORK,
          "a term has no sort, and the equations are not proved convergent on such terms");
    }
    FvpResult result =
        FiniteVariants.search(
            problem, new FvpOptions(Method.NARROWING, List.of(), options.searchOptions()), budget);
    if (!(result instanceof FvpResult.Found found)) {
      throw new LimitReached(
          LimitReached.Kind.WORK,
          "the equations are not proved convergent, and no rewrite theory was found: "
              + FvpReports.undecided(result).reason().orElseThrow());
    }
    Presentation presentation = Presentation.of(problem);
    Problem system = presentation.problem().withConvergentRules(found.theory().normalizing(), true);
    return new Reasoning(
        SortedReasoner.of(system, budget), terms.stream().map(presentation::lift).toList());
  }
}
