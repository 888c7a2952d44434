package termwright.completion;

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
final class Scheduler {
  /** A round deals out this many portions of work. */
  private static final int PORTIONS = 16;

  private static final long LEAST_PORTION = 2_000;
  private static final long GREATEST_PORTION = 500_000;

  /** A branch offers two alternatives after this much work, and two more each time it doubles. */
  private static final long FIRST_OFFER = 50_000;

  private static final int OFFERS_AT_THE_END = 16;

  /** Beyond this {@link Branch#footprint} in all, the least promising runs are abandoned. */
  private static final long MEMORY = 3_000_000;

  /** A run that has ended, and how. */
  record Result(Branch branch, Run.End end) {}

  private record Turn(Branch branch, Budget budget, FutureTask<Optional<Run.End>> work) {}

  private record Demand(String family, boolean lenient, OrderHints hints, Set<Rule> rules) {}

  private final Problem problem;
  private final CompletionOptions options;
  private final List<Branch> roots = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final Deque<Turn> round = new ArrayDeque<>();
  private final Set<Demand> demanded = new HashSet<>();
  private final Set<Long> milestones = new HashSet<>();
  private int created;
  private int started;
  private long spent;

  Scheduler(Problem problem, CompletionOptions options) {
    this.problem = problem;
    this.options = options;
    for (Strategy strategy : Openings.of(problem, options)) {
      roots.add(add(strategy, Math.pow(1 + roots.size(), 1.2)));
    }
  }

  boolean isExhausted() {
    return branches.isEmpty();
  }

  /** How many runs have started. */
  int runs() {
    return started;
  }

  /** The names of the families in which a run has started. */
  List<String> families() {
    return roots.stream()
        .filter(root -> root.run().isPresent())
        .map(root -> root.strategy().family().name())
        .distinct()
        .toList();
  }

  /**
   * The obstacle of the first run that grows with every equation oriented, or else of the first.
   */
  Obstacle obstacle() {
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
  List<Facts> firstRuns() {
    return roots.stream().flatMap(root -> root.run().stream()).map(Run::facts).toList();
  }

  /** The number of rules in the run that has had most work. */
  int leadingRules() {
    return branches.stream()
        .max(Comparator.comparingLong(Branch::spent))
        .flatMap(Branch::run)
        .map(run -> run.facts().rules().size())
        .orElse(0);
  }

  /**
   * Puts first a branch that insists on this rule, in the family of another and in the first two.
   */
  void favour(Rule rule, Branch origin) {
    for (Branch model : Iterables.concat(List.of(origin), Iterables.limit(roots, 2))) {
      grow(model.strategy().demanding(rule, origin.heritage()), 1);
    }
  }

  /** Takes the next turn, and tells if its run has ended. */
  Optional<Result> step(Budget budget) {
    if (round.isEmpty()) {
      plan(budget);
    }
    Turn turn = round.remove();
    turn.work().run();
    Optional<Run.End> end = await(turn.work());
    Branch branch = turn.branch();
    spent += turn.budget().spent();
    budget.spend(turn.budget().spent());
    branch.yieldToTwins(milestones);
    int doublings = Long.SIZE - Long.numberOfLeadingZeros(branch.spent() / FIRST_OFFER);
    offer(branch, end.isPresent() ? branch.offers() + OFFERS_AT_THE_END : 2 * doublings);
    if (end.isPresent()) {
      branches.remove(branch);
    }
    return end.map(how -> new Result(branch, how));
  }

  private void offer(Branch parent, int offers) {
    while (parent.offers() < offers) {
      Optional<Rule> rule = parent.nextAlternative();
      if (rule.isEmpty()) {
        return;
      }
      grow(
          parent.strategy().demanding(rule.get(), parent.heritage()),
          parent.handicap() * (1 + 2 * parent.offers()));
    }
  }

  private void grow(Strategy strategy, double handicap) {
    Set<Rule> rules = Set.copyOf(strategy.preferences());
    if (demanded.add(
        new Demand(
            strategy.family().name(), strategy.lenient(), strategy.search().hints(), rules))) {
      add(strategy, handicap);
    }
  }

  private Branch add(Strategy strategy, double handicap) {
    Branch branch = new Branch(strategy, handicap, created++);
    branches.add(branch);
    return branch;
  }

  private void plan(Budget budget) {
    freeMemory();
    long portion = Math.max(LEAST_PORTION, Math.min(GREATEST_PORTION, spent / (8 * PORTIONS)));
    Map<Branch, Long> promised = new LinkedHashMap<>();
    Comparator<Branch> byCost =
        Comparator.comparingDouble(
                (Branch branch) -> branch.cost(promised.getOrDefault(branch, 0L)))
            .thenComparingInt(Branch::serial);
    List<Branch> cheapest = branches.stream().collect(Comparators.least(PORTIONS, byCost));
    for (int i = 0; i < PORTIONS; i++) {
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
    long excess = branches.stream().mapToLong(Branch::footprint).sum() - MEMORY;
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
