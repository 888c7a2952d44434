package termwright.completion.internal.portfolio;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import termwright.completion.CompletionOptions;
import termwright.completion.Obstacle;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.run.ActiveSet;
import termwright.completion.internal.run.Run;
import termwright.completion.internal.run.Strategy;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Rule;

/**
 * Shares work among the branches of the search, and grows new ones.
 *
 * <p>It plans a round of turns from counted work alone, and takes their results in the planned
 * order. So the threads that carry out a round have no influence on the outcome.
 */
public final class Portfolio {
  /** A run that has ended, and how. */
  public record Result(Branch branch, Run.End end) {}

  private record Turn(Branch branch, Budget budget, FutureTask<Optional<Run.End>> work) {}

  private record StrategyKey(String family, boolean lenient, OrderHints hints, Set<Rule> rules) {}

  private final Problem problem;
  private final CompletionOptions options;
  private final List<Branch> roots = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final Deque<Turn> round = new ArrayDeque<>();
  private final Set<StrategyKey> known = new HashSet<>();
  private final Set<Long> fingerprints = new HashSet<>();
  private int created;
  private int started;
  private long spent;

  public Portfolio(Problem problem, CompletionOptions options) {
    this.problem = problem;
    this.options = options;
    for (Strategy strategy : InitialStrategies.of(problem, options)) {
      roots.add(add(strategy, Math.pow(1 + roots.size(), Tuning.RANK_EXPONENT)));
    }
  }

  public boolean isExhausted() {
    return branches.isEmpty();
  }

  /** How many runs have started. */
  public int runs() {
    return started;
  }

  /** The names of the families in which a run has started. */
  public List<String> families() {
    return roots.stream()
        .filter(root -> root.run().isPresent())
        .map(root -> root.strategy().family().name())
        .distinct()
        .toList();
  }

  /**
   * The obstacle of the first run that grows with every equation oriented, or else of the first.
   */
  public Obstacle obstacle() {
    List<Obstacle> obstacles =
        roots.stream()
            .map(root -> root.obstacle(problem.symbols()))
            .filter(found -> !found.equals(Obstacle.NONE))
            .toList();
    return obstacles.stream()
        .filter(found -> found.unorientable().isEmpty())
        .findFirst()
        .orElse(obstacles.isEmpty() ? Obstacle.NONE : obstacles.get(0));
  }

  /** The rules and equations of the runs that the search started with. */
  public List<ActiveSet> firstRuns() {
    return roots.stream().flatMap(root -> root.run().stream()).map(Run::active).toList();
  }

  /** The number of rules in the run that has had most work. */
  public int leadingRules() {
    return branches.stream()
        .max(Comparator.comparingLong(Branch::spent))
        .flatMap(Branch::run)
        .map(run -> run.active().rules().size())
        .orElse(0);
  }

  /**
   * Puts first a branch that insists on this rule, in the family of another and in the first runs.
   */
  public void prioritize(Rule rule, Branch origin) {
    for (Branch model :
        Iterables.concat(List.of(origin), Iterables.limit(roots, Tuning.PRIORITIZED_RUNS))) {
      grow(model.strategy().requiring(rule, origin.smallestRules()), 1);
    }
  }

  /** Takes the next turn, and tells if its run has ended. */
  public Optional<Result> step(Budget budget) {
    if (round.isEmpty()) {
      plan(budget);
    }
    Turn turn = round.remove();
    turn.work().run();
    Optional<Run.End> end = await(turn.work());
    Branch branch = turn.branch();
    spent += turn.budget().spent();
    budget.spend(turn.budget().spent());
    branch.penalizeRepetition(fingerprints);
    int doublings = Long.SIZE - Long.numberOfLeadingZeros(branch.spent() / Tuning.FIRST_BRANCHING);
    branchOut(
        branch,
        end.isPresent()
            ? branch.alternatives() + Tuning.ALTERNATIVES_AT_THE_END
            : Tuning.ALTERNATIVES_PER_DOUBLING * doublings);
    if (end.isPresent()) {
      branches.remove(branch);
    }
    return end.map(how -> new Result(branch, how));
  }

  private void branchOut(Branch parent, int alternatives) {
    while (parent.alternatives() < alternatives) {
      Optional<Rule> rule = parent.nextAlternative();
      if (rule.isEmpty()) {
        return;
      }
      grow(
          parent.strategy().requiring(rule.get(), parent.smallestRules()),
          parent.costFactor() * (1 + Tuning.ALTERNATIVE_COST * parent.alternatives()));
    }
  }

  private void grow(Strategy strategy, double costFactor) {
    Set<Rule> rules = Set.copyOf(strategy.rules());
    if (known.add(
        new StrategyKey(
            strategy.family().name(), strategy.lenient(), strategy.search().hints(), rules))) {
      add(strategy, costFactor);
    }
  }

  private Branch add(Strategy strategy, double costFactor) {
    Branch branch = new Branch(strategy, costFactor, created++);
    branches.add(branch);
    return branch;
  }

  private void plan(Budget budget) {
    freeMemory();
    long portion =
        Math.max(
            Tuning.LEAST_PORTION,
            Math.min(Tuning.GREATEST_PORTION, spent / (Tuning.ROUND_SHARE * Tuning.PORTIONS)));
    Map<Branch, Long> promised = new LinkedHashMap<>();
    Comparator<Branch> byCost =
        Comparator.comparingDouble(
                (Branch branch) -> branch.cost(promised.getOrDefault(branch, 0L)))
            .thenComparingInt(Branch::serial);
    List<Branch> cheapest = branches.stream().collect(Comparators.least(Tuning.PORTIONS, byCost));
    for (int i = 0; i < Tuning.PORTIONS; i++) {
      promised.merge(Collections.min(cheapest, byCost), portion, Long::sum);
    }
    promised.forEach(
        (branch, work) -> {
          started += branch.spent() == 0 ? 1 : 0;
          Budget own = budget.fork();
          round.add(
              new Turn(
                  branch,
                  own,
                  new FutureTask<>(() -> branch.advance(problem, options, work, own))));
        });
    if (options.threads() > 1 && round.size() > 1) {
      workInParallel();
    }
  }

  private void workInParallel() {
    ExecutorService workers =
        Executors.newFixedThreadPool(
            Math.min(options.threads(), round.size()), DeepStack.threads());
    round.forEach(turn -> workers.execute(turn.work()));
    workers.shutdown();
    // Turns are short, and end by themselves at the deadline or when the budget is cancelled.
    Uninterruptibles.awaitTerminationUninterruptibly(workers);
  }

  private static <T> T await(Future<T> finished) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(finished));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private void freeMemory() {
    long excess = branches.stream().mapToLong(Branch::footprint).sum() - Tuning.MEMORY;
    List<Branch> worstFirst =
        branches.stream()
            .filter(branch -> branch.footprint() > 0 && !roots.contains(branch))
            .sorted(Comparator.comparingDouble(branch -> -branch.cost(0)))
            .toList();
    for (Iterator<Branch> worst = worstFirst.iterator(); excess > 0 && worst.hasNext(); ) {
      Branch abandoned = worst.next();
      excess -= abandoned.footprint();
      branches.remove(abandoned);
    }
  }
}
