package termwright.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.completion.Presentation;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.matching.Pattern;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.SolverFailure;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.Method;

/**
 * Looks briefly for other rules with the same theory. It starts the searches of {@link
 * FiniteVariants} and {@link Completion} on the whole problem, so that a later run of either gives
 * the same system.
 */
final class RepairSearch {
  /** About twice the work that a theory beside the bilinear pairing needs. */
  private static final long FOR_NARROWING = 3 << 17;

  /** The work on each of the lesser repairs. */
  private static final long FOR_LESS = 1 << 16;

  private final Problem problem;
  private final SearchOptions search;
  private final Budget budget;

  RepairSearch(Problem problem, CheckOptions options, Budget budget) {
    this.problem = problem;
    this.search = options.termination().search();
    this.budget = budget;
  }

  Optional<Repair> run(Diagnosis diagnosis) {
    boolean refuted =
        diagnosis.termination().answer() == Answer.NO
            || diagnosis.confluence().answer() == Answer.NO;
    try {
      Optional<Repair> best = withFiniteVariants(Method.NARROWING, FOR_NARROWING);
      if (best.isPresent() || !refuted) {
        return best;
      }
      return convergent()
          .or(
              () ->
                  withFiniteVariants(Method.SATURATION, FOR_LESS)
                      .filter(r -> !(r instanceof Repair.Convergent)));
    } catch (LimitReached | SolverFailure gaveUp) {
      return Optional.empty();
    }
  }

  private Optional<Repair> withFiniteVariants(Method method, long work) {
    FvpOptions options = new FvpOptions(method, List.of(), search);
    FvpResult result = FiniteVariants.search(problem, options, budget.slice(work));
    if (result instanceof FvpResult.Trivial trivial) {
      return Optional.of(new Repair.Trivial(trivial.collapse()));
    }
    if (!(result instanceof FvpResult.Found found)) {
      return Optional.empty();
    }
    return found.theory().convergent()
        ? changes(Presentation.of(problem), found.theory().normalizing(), true)
        : Optional.of(new Repair.NotConvergent());
  }

  private Optional<Repair> convergent() {
    CompletionOptions options = CompletionOptions.defaults().withSearch(search);
    Outcome outcome = Completion.complete(problem, options, budget.slice(FOR_LESS));
    if (outcome instanceof Outcome.Trivial trivial) {
      return Optional.of(new Repair.Trivial(trivial.collapse()));
    }
    return outcome instanceof Outcome.Convergent system
        ? changes(system.presentation(), system.rules(), false)
        : Optional.empty();
  }

  /** How the rules differ from the statements; nothing if they turn a built-in one. */
  private Optional<Repair> changes(Presentation lifted, List<Rule> rules, boolean finiteVariants) {
    Rewriter rewriter = Rewriter.of(rules);
    List<Rule> all = new ArrayList<>(rules);
    problem.statements().stream().filter(Statement::isBuiltIn).forEach(s -> all.add(s.asRule()));
    if (!all.stream().allMatch(rule -> rewriter.isReducible(rule.left(), budget))) {
      return Optional.empty();
    }
    Check.missingExtensions(problem, all, budget).forEach(missing -> all.add(missing.extension()));

    List<Statement> axioms = new ArrayList<>();
    List<Statement> turned = new ArrayList<>();
    List<Statement> removed = new ArrayList<>();
    List<Rule> added = new ArrayList<>(all);
    for (Statement statement : problem.statements()) {
      Rule given = new Rule(lifted.lift(statement.left()), lifted.lift(statement.right()));
      if (added.removeIf(rule -> areAlike(rule, given)) || statement.isBuiltIn()) {
        continue;
      }
      if (lifted.recognised().contains(statement)) {
        axioms.add(statement);
      } else if (added.removeIf(rule -> areAlike(rule, given.reversed()))) {
        turned.add(statement);
      } else {
        removed.add(statement);
      }
    }
    Problem system = lifted.problem().withConvergentRules(rules);
    return Optional.of(
        new Repair.Convergent(system, finiteVariants, axioms, turned, removed, added));
  }

  /** Whether two rules differ only in the names of their variables. */
  private boolean areAlike(Rule first, Rule second) {
    budget.spend();
    return first.left().size() == second.left().size()
        && first.right().size() == second.right().size()
        && generalizes(first, second)
        && generalizes(second, first);
  }

  private boolean generalizes(Rule general, Rule special) {
    return Pattern.compile(List.of(general.left(), general.right()))
        .matches(List.of(special.left(), special.right()), budget);
  }
}
