package termwright.completion;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.AxiomEquations;
import termwright.completion.internal.Names;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.lemma.Replay;
import termwright.completion.internal.portfolio.Branch;
import termwright.completion.internal.portfolio.Portfolio;
import termwright.completion.internal.run.ActiveSet;
import termwright.completion.internal.run.Fact;
import termwright.completion.internal.run.Run;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Step;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * A search for convergent systems of a theory, modulo C and AC.
 *
 * <p>{@link #complete} gives the first system. An instance can be advanced in portions of work, and
 * goes on to further systems under other orders. It belongs to one thread at a time.
 */
public final class Completion {
  /** The work between two reports of progress. */
  private static final long REPORT_WORK = 1_000_000;

  private final CompletionOptions options;
  private final List<Derivation> builtInMidway = new ArrayList<>();
  private final Set<Set<Term>> reported = new HashSet<>();
  private Problem source;
  private Presentation presentation;
  private Portfolio portfolio;
  private @Nullable Branch latest;
  private @Nullable Outcome last;

  /**
   * How far a search has come.
   *
   * @param runs the ways to orient the equations that it has tried
   * @param rules the rules of the run that has had most work
   */
  public record Progress(int runs, int rules) {}

  /**
   * A search that has not begun. Rules count as equations, and their direction is tried first.
   *
   * @throws termwright.problem.InputException if none of the families takes the problem
   */
  public Completion(Problem problem, CompletionOptions options) {
    this.options = options;
    this.source = problem;
    this.presentation =
        AxiomEquations.canBeBuiltIn(options)
            ? Presentation.of(problem)
            : Presentation.asWritten(problem);
    this.portfolio = new Portfolio(presentation.problem(), options);
  }

  /**
   * Searches until there is an outcome.
   *
   * @throws termwright.problem.InputException if the families or the hints do not fit the problem
   */
  public static Outcome complete(Problem problem, CompletionOptions options, Budget budget) {
    return complete(problem, options, budget, progress -> {});
  }

  /** Like {@link #complete(Problem, CompletionOptions, Budget)}, and reports on a long search. */
  public static Outcome complete(
      Problem problem, CompletionOptions options, Budget budget, Consumer<Progress> listener) {
    Completion completion = new Completion(problem, options);
    while (true) {
      Optional<Outcome> outcome = completion.advance(REPORT_WORK, budget);
      if (outcome.isPresent()) {
        return outcome.get();
      }
      listener.accept(
          new Progress(completion.portfolio.runs(), completion.portfolio.leadingRules()));
    }
  }

  /**
   * Searches on for about this much work. After a convergent system it looks for one with other
   * normal forms; any other outcome is final.
   *
   * @param budget the budget of the whole search, the same in each call: when it ends, so does the
   *     search
   * @return nothing if the search is still under way
   * @throws termwright.problem.InputException if the hints do not fit the problem
   */
  public Optional<Outcome> advance(long work, Budget budget) {
    if (last != null) {
      return Optional.of(last);
    }
    Optional<Outcome> outcome = DeepStack.call(() -> search(work, budget));
    last = outcome.filter(found -> !(found instanceof Outcome.Convergent)).orElse(null);
    return outcome;
  }

  /**
   * A term that both terms rewrite to under the rules found so far. It proves them equal in the
   * theory even if completion never ends; the derivations of those rules have been replayed.
   */
  public Optional<Term> commonReduct(Term s, Term t, Budget budget) {
    return joiningRun(s, t, budget)
        .map(active -> active.rewriter().normalize(presentation.lift(s), budget));
  }

  /**
   * Rules, and how they take two terms to a common reduct.
   *
   * @param derivation has the rules as its conclusions
   * @param left the steps from the first term, by the rules with their variables numbered from 0
   * @param right those from the second
   */
  public record Join(Derivation derivation, List<Step> left, List<Step> right) {}

  /** Like {@link #commonReduct}, with the proof. */
  public Optional<Join> join(Term s, Term t, Budget budget) {
    return joiningRun(s, t, budget)
        .map(
            active ->
                new Join(
                    Derivation.of(lemmas(active), presentation.problem().symbols()),
                    active.rewriter().derivation(presentation.lift(s), budget),
                    active.rewriter().derivation(presentation.lift(t), budget)));
  }

  private Optional<ActiveSet> joiningRun(Term s, Term t, Budget budget) {
    for (ActiveSet active : portfolio.firstRuns()) {
      Term reduct = active.rewriter().normalize(presentation.lift(s), budget);
      if (reduct.equals(active.rewriter().normalize(presentation.lift(t), budget))) {
        requireReplay(lemmas(active), budget);
        return Optional.of(active);
      }
    }
    return Optional.empty();
  }

  private static List<Lemma> lemmas(ActiveSet active) {
    return active.rules().stream().map(Fact::lemma).toList();
  }

  /** What holds up the most promising run so far. */
  public Obstacle obstacle() {
    return portfolio.obstacle();
  }

  /** How the search stands, for a caller that ends it for this reason. */
  public Outcome.Unfinished unfinished(String reason) {
    return new Outcome.Unfinished(
        presentation, reason, obstacle(), portfolio.families(), portfolio.runs());
  }

  /** Looks first for systems whose order reverses one of these rules of the latest system. */
  public void avoid(List<Rule> culprits) {
    Branch origin = latest;
    checkState(origin != null, "there is no system yet");
    for (Rule culprit : culprits) {
      if (culprit.reversed().isWellFormed()) {
        portfolio.prioritize(Renaming.numberingFrom(0).apply(culprit.reversed()), origin);
      }
    }
  }

  private Optional<Outcome> search(long work, Budget budget) {
    long start = budget.spent();
    try {
      while (!portfolio.isExhausted()) {
        Optional<Outcome> outcome =
            portfolio.step(budget).flatMap(result -> outcome(result, budget));
        if (outcome.isPresent() || budget.spent() - start >= work) {
          return outcome;
        }
      }
      return Optional.of(unfinished("no order that was tried gives a convergent system"));
    } catch (LimitReached limit) {
      return Optional.of(unfinished(limit.reason()));
    }
  }

  private Optional<Outcome> outcome(Portfolio.Result result, Budget budget) {
    if (result.end() instanceof Run.Complete complete) {
      return convergent(result.branch(), complete);
    }
    if (result.end() instanceof Run.Collapse collapse) {
      Equation equation = checked(collapse.lemma(), budget);
      return Optional.of(
          new Outcome.Trivial(presentation, equation, derivations(List.of(collapse.lemma()))));
    }
    if (result.end() instanceof Run.NewAxiom axiom) {
      restartWith(axiom.lemma(), budget);
    }
    return Optional.empty();
  }

  private Optional<Outcome> convergent(Branch branch, Run.Complete complete) {
    List<Symbol> symbols = presentation.problem().symbols();
    List<Rule> rules =
        complete.rules().stream()
            .sorted(Comparator.<Lemma>comparingLong(Lemma::size).thenComparingLong(Lemma::age))
            .map(lemma -> Names.readable(lemma.statement(), symbols))
            .toList();
    if (!reported.add(rules.stream().map(Rule::left).collect(toSet()))) {
      return Optional.empty();
    }
    latest = branch;
    return Optional.of(
        new Outcome.Convergent(
            presentation,
            rules,
            Optional.of(branch.strategy().family())
                .filter(family -> !(complete.order() instanceof RewriteOrder)),
            complete.order(),
            derivations(complete.rules())));
  }

  /** Starts again modulo an axiom that has turned out to follow. */
  private void restartWith(Lemma axiom, Budget budget) {
    Equation equation = checked(axiom, budget);
    builtInMidway.add(Derivation.of(List.of(axiom), presentation.problem().symbols()));
    source =
        source.withStatements(
            ImmutableList.copyOf(
                Iterables.concat(source.statements(), List.of(Statement.of(equation)))));
    presentation = Presentation.of(source);
    portfolio = new Portfolio(presentation.problem(), options);
  }

  private Equation checked(Lemma lemma, Budget budget) {
    requireReplay(List.of(lemma), budget);
    return Names.readable(lemma.statement(), presentation.problem().symbols()).asEquation();
  }

  private void requireReplay(List<Lemma> lemmas, Budget budget) {
    checkState(
        Replay.succeeds(presentation.problem().rules(), lemmas, budget),
        "a derivation does not replay");
  }

  private List<Derivation> derivations(List<Lemma> conclusions) {
    List<Derivation> derivations = new ArrayList<>(builtInMidway);
    derivations.add(Derivation.of(conclusions, presentation.problem().symbols()));
    return derivations;
  }
}
