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
import termwright.orderings.ReductionOrder;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.SolverFailure;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Identities;
import termwright.term.Identity;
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
            || diagnosis.confluence().answer() == Answer.NO
            || diagnosis.sorts().answer() == Answer.NO;
    try {
      Optional<Repair> best = withFiniteVariants(Method.NARROWING, Tuning.FULL_REPAIR_WORK);
      if (best.isPresent() || !refuted) {
        return best;
      }
      return convergent()
          .or(
              () ->
                  withFiniteVariants(Method.SATURATION, Tuning.LESSER_REPAIR_WORK)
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
        ? changes(
            Presentation.of(problem), found.theory().normalizing(), found.theory().order(), true)
        : Optional.of(new Repair.NotConvergent());
  }

  private Optional<Repair> convergent() {
    CompletionOptions options = CompletionOptions.defaults().withSearch(search);
    Outcome outcome =
        Completion.complete(problem, options, budget.slice(Tuning.LESSER_REPAIR_WORK));
    if (outcome instanceof Outcome.Trivial trivial) {
      return Optional.of(new Repair.Trivial(trivial.collapse()));
    }
    return outcome instanceof Outcome.Convergent system
        ? changes(system.presentation(), system.rules(), system.order(), false)
        : Optional.empty();
  }

  /** How the rules differ from the statements; nothing unless those changes are proved right. */
  private Optional<Repair> changes(
      Presentation lifted, List<Rule> rules, ReductionOrder order, boolean finiteVariants) {
    List<Rule> all = new ArrayList<>(rules);
    Identities identities = new Identities(problem.sorts());
    if (!problem.sorts().identities().stream()
        .map(Identity::symbol)
        .allMatch(lifted.problem().symbols()::contains)) {
      return Optional.empty();
    }
    if (problem.sorts().identities().isEmpty()) {
      problem.statements().stream().filter(Statement::isBuiltIn).forEach(s -> all.add(s.asRule()));
    }
    Check.missingExtensions(problem, all, budget).forEach(missing -> all.add(missing.extension()));

    List<Statement> axioms = lifted.recognised().stream().filter(s -> isAxiom(s, lifted)).toList();
    List<Statement> turned = new ArrayList<>();
    List<Statement> removed = new ArrayList<>();
    List<Rule> added = new ArrayList<>(identities.generators(all, budget));
    for (Statement statement : identities.written(problem.statements())) {
      Rule given = new Rule(lifted.lift(statement.left()), lifted.lift(statement.right()));
      if (added.removeIf(rule -> areAlike(rule, given, budget))
          || statement.isBuiltIn()
          || axioms.contains(statement)) {
        continue;
      }
      (added.removeIf(rule -> areAlike(rule, given.reversed(), budget)) ? turned : removed)
          .add(statement);
    }
    Problem system = lifted.problem().withConvergentRules(rules, finiteVariants);
    Repair.Convergent repair =
        new Repair.Convergent(system, finiteVariants, axioms, turned, removed, added);
    return new RepairProof(problem, repair, order, budget).holds()
        ? Optional.of(repair)
        : Optional.empty();
  }

  /**
   * Whether a statement that the new axioms make trivial is about their symbol alone. Any other,
   * such as {@code h(g(x, y)) = h(g(y, x))}, is a consequence, and says nothing of its own root.
   */
  private static boolean isAxiom(Statement statement, Presentation lifted) {
    return lifted.lift(statement.left()).symbols().size() == 1;
  }

  /** Whether two rules differ only in the names of their variables. */
  static boolean areAlike(Rule first, Rule second, Budget budget) {
    budget.spend();
    return first.left().size() == second.left().size()
        && first.right().size() == second.right().size()
        && generalizes(first, second, budget)
        && generalizes(second, first, budget);
  }

  private static boolean generalizes(Rule general, Rule special, Budget budget) {
    return Pattern.compile(List.of(general.left(), general.right()))
        .matches(List.of(special.left(), special.right()), budget);
  }
}
