package termwright.completion.internal.run;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.CompletionOptions;
import termwright.completion.Confluence;
import termwright.completion.internal.AxiomEquations;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.overlap.Joining;
import termwright.completion.internal.overlap.PreparedRule;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Variable;

/**
 * One run of completion: a given-pair loop that can be left and resumed between any two tasks.
 *
 * <p>Each task has an allowance of work. One that exceeds it has changed nothing that matters, and
 * is tried again later with more, so that no overlap or long reduction holds up the other runs.
 */
public final class Run {
  /** How a run ends. */
  public sealed interface End {}

  /** The rules have passed the final check. */
  public record Complete(List<Lemma> rules, ReductionOrder order) implements End {}

  /** A variable equals a term that it does not occur in. */
  public record Collapse(Lemma lemma) implements End {}

  /** Commutativity follows, or associativity of a commutative symbol. */
  public record NewAxiom(Lemma lemma) implements End {}

  /** No order of the strategy goes further. */
  record Stuck() implements End {}

  private final Problem problem;
  private final Sorts scope;
  private final Strategy strategy;
  private final CompletionOptions options;
  private final ActiveSet active;
  private final PassiveSet passive = new PassiveSet();
  private final Deduction deduction;
  private final Orienter orienter;
  private final History history;
  private @Nullable End end;
  private boolean started;
  private long spent;
  private int failedChecks;

  /**
   * How many rules there had been when the equations were last retried, and all pairs last redone.
   */
  private int retriedAt = -1;

  private int redoneAt = -1;

  public Run(Problem problem, Strategy strategy, CompletionOptions options) {
    this.problem = problem;
    this.scope = problem.scope();
    this.strategy = strategy;
    this.options = options;
    this.active = new ActiveSet(strategy.lemmas().stream().mapToLong(Lemma::age).max().orElse(0));
    this.deduction = new Deduction(active, passive, options.criteria(), scope);
    this.orienter = new Orienter(strategy, problem, active);
    this.history = new History(problem);
  }

  public ActiveSet active() {
    return active;
  }

  public History history() {
    return history;
  }

  /**
   * How often the final check has said no. Under one order, and short of overflow, it never does.
   */
  int failedChecks() {
    return failedChecks;
  }

  /** The number of tasks that wait. */
  public int backlog() {
    return passive.size();
  }

  /** Works until it has spent about this much, or ends. It is over if the budget runs out. */
  public Optional<End> advance(long work, Budget budget) {
    long before = spent - budget.spent();
    long until = spent + work;
    if (!started) {
      start(budget);
    }
    while (end == null && spent < until) {
      budget.spend();
      if (passive.size() == 0) {
        replenish();
      } else {
        perform(passive.next(), budget);
      }
      spent = before + budget.spent();
    }
    return Optional.ofNullable(end);
  }

  private void start(Budget budget) {
    started = true;
    if (!orienter.start(strategy, budget) || ignoresHints()) {
      end = new Stuck();
      return;
    }
    problem.statements().forEach(axiom -> consider(Conversion.of(axiom)));
    strategy.lemmas().forEach(lemma -> consider(Conversion.of(lemma)));
  }

  /** Whether the family has no use for what the user fixed, and was not asked for by name. */
  private boolean ignoresHints() {
    OrderHints hints = strategy.search().hints();
    Parameters used = orienter.order().parameters();
    return options.families().isEmpty()
        && ((!hints.weights().isEmpty() && used.get(Weights.class).isEmpty())
            || (!hints.precedence().isEmpty() && used.get(Precedence.class).isEmpty()));
  }

  private void consider(Conversion equation) {
    passive.add(new Task.Consider(equation), Lemma.size(equation.asRule()));
  }

  /** With nothing left to do, the run concludes, or retries what it postponed, or is stuck. */
  private void replenish() {
    if (active.equations().isEmpty()) {
      passive.add(new Task.Conclude(), 0);
    } else if (orienter.tryHarder() || retriedAt < history.rules()) {
      retriedAt = history.rules();
      List<Fact> equations = List.copyOf(active.equations());
      active.retire(equations);
      equations.forEach(equation -> consider(Conversion.of(equation.lemma())));
    } else {
      end = new Stuck();
    }
  }

  private void perform(PassiveSet.Entry entry, Budget budget) {
    Task task = entry.task();
    if (deduction.isOrphan(task)) {
      return;
    }
    long base =
        task instanceof Task.Conclude
            ? Tuning.FINAL_CHECK_WORK + Tuning.FINAL_CHECK_FACTOR * spent
            : Tuning.TASK_WORK;
    long allowance =
        LongMath.saturatedMultiply(base, LongMath.pow(Tuning.TASK_GROWTH, entry.failures()));
    Optional<Optional<Conversion>> done = budget.attempt(allowance, slice -> attempt(task, slice));
    if (done.isPresent()) {
      done.get().ifPresent(equation -> adopt(equation, task.parents(), budget));
    } else if (entry.failures() < Tuning.MOST_FAILURES) {
      passive.defer(entry);
    } else {
      end = new Stuck();
    }
  }

  /** Does the part of a task that may be cut off, and gives the new equation if there is one. */
  private Optional<Conversion> attempt(Task task, Budget budget) {
    Optional<Conversion> equation = Optional.empty();
    if (task instanceof Task.Consider consider) {
      equation = Optional.of(consider.equation());
    } else if (task instanceof Task.Pair pair) {
      equation = deduction.equation(pair, budget);
    } else if (task instanceof Task.Unify unify) {
      deduction.unify(unify, budget);
    } else {
      conclude(budget);
    }
    return equation
        .flatMap(found -> active.simplify(found, budget))
        .filter(found -> !active.subsumes(found.left(), found.right(), budget));
  }

  private void adopt(Conversion equation, List<Fact> parents, Budget budget) {
    if (collapses(equation.asRule()) || collapses(equation.asRule().reversed())) {
      end =
          new Collapse(
              active.lemma(collapses(equation.asRule()) ? equation : equation.reversed(), false));
    } else if (canBuildIn(equation.asRule().asEquation())) {
      end = new NewAxiom(active.lemma(equation, false));
    } else {
      orienter
          .orient(equation, spent, budget)
          .ifPresentOrElse(
              rule -> addRule(rule, parents, budget), () -> postpone(equation, parents, budget));
    }
  }

  private boolean canBuildIn(Equation equation) {
    return options.derivedAxioms()
        && !problem.sorts().restrict()
        && AxiomEquations.canBeBuiltIn(options)
        && AxiomEquations.symbolWith(equation).isPresent();
  }

  /** With sorts, such an equation says nothing of the other sorts, and just cannot be oriented. */
  private boolean collapses(Rule rule) {
    return problem.sorts().areUniform()
        && rule.left() instanceof Variable x
        && !rule.right().variables().contains(x);
  }

  private void addRule(Conversion rule, List<Fact> parents, Budget budget) {
    Lemma lemma = active.lemma(rule, true);
    Fact fact =
        new Fact(lemma, List.of(new PreparedRule(lemma.statement(), scope, budget)), parents);
    active.add(fact, budget).forEach(reduced -> consider(Conversion.of(reduced.lemma())));
    deduction.overlap(fact, Iterables.concat(active.rules(), active.equations()), budget);
    history.record(lemma);
  }

  /**
   * An equation does not rewrite, but overlaps with the rules, which may give a rule that reduces
   * it. Equations that come from such overlaps rest, or a permutation would breed without end.
   */
  private void postpone(Conversion equation, List<Fact> parents, Budget budget) {
    Lemma lemma = active.lemma(equation, false);
    boolean rests =
        lemma.proof().parents().size() == 2
            && !lemma.proof().parents().stream().allMatch(Lemma::isOriented);
    List<PreparedRule> directions =
        Stream.of(lemma.statement(), lemma.statement().reversed())
            .filter(direction -> !rests && direction.left() instanceof Application)
            .map(direction -> new PreparedRule(direction, scope, budget))
            .toList();
    Fact fact = new Fact(lemma, directions, parents);
    active.postpone(fact);
    deduction.overlap(fact, active.rules(), budget);
    history.record(lemma);
  }

  private void conclude(Budget budget) {
    active.composeAll(budget);
    ReductionOrder order = orienter.confirm(budget).orElse(null);
    if (order == null) {
      end = orienter.tryHarder() ? null : new Stuck();
      return;
    }
    List<Lemma> rules = active.rules().stream().map(Fact::lemma).toList();
    Optional<FinalCheck.Condition> violation = FinalCheck.violation(problem, rules, order, budget);
    if (violation.isEmpty()) {
      end = new Complete(rules, order);
      return;
    }
    failedChecks++;
    if (redoneAt < history.rules()) {
      redoAll(budget);
    } else {
      checkState(
          violation.get() == FinalCheck.Condition.CONFLUENT,
          "completion failed its final check: not %s",
          violation.get());
      considerMissedPair(budget);
    }
  }

  /** A pair or an axiom may be lost when the order changes or the passive set overflows. */
  private void redoAll(Budget budget) {
    List<Fact> redone = new ArrayList<>();
    for (Fact rule : active.rules()) {
      Fact copy =
          new Fact(rule.lemma(), List.of(new PreparedRule(rule.rule(), scope, budget)), List.of());
      deduction.overlap(copy, redone, budget);
      redone.add(copy);
    }
    problem.statements().forEach(axiom -> consider(Conversion.of(axiom)));
    redoneAt = history.rules();
  }

  /** Only a criterion can hide a pair from {@link #redoAll}. The pair is a consequence anyway. */
  private void considerMissedPair(Budget budget) {
    if (new Joining(active.rewriter().rules(), scope, budget).check()
        instanceof Confluence.Diverging fork) {
      consider(active.conversion(fork.left(), fork.right()));
    }
  }
}
