package termwright.termination.internal.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.technique.Processor;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;

/**
 * Grows a proof tree. In a round, each processor of a goal gets the same work; those that ran out
 * get more in the goal's next round. The goal with the fewest rounds goes first, so a hard goal
 * hides neither an easy one nor a loop.
 */
public final class ProofSearch {
  private final Strategy strategy;
  private final Goal root;
  private final Queue<Goal> agenda =
      new PriorityQueue<>(
          Comparator.<Goal>comparingLong(g -> g.work).thenComparingInt(g -> g.number));
  private int goals;

  private static final class Goal {
    final Obligation obligation;
    final int number;
    List<Processor> hopeful;
    long work = Tuning.FIRST_ROUND_WORK;
    @Nullable ProofStep step;
    List<Goal> premises = List.of();

    Goal(Obligation obligation, int number, List<Processor> hopeful) {
      this.obligation = obligation;
      this.number = number;
      this.hopeful = hopeful;
    }

    Proof proof() {
      return step == null
          ? new Proof.Open(obligation)
          : new Proof.Inference(obligation, step, premises.stream().map(Goal::proof).toList());
    }
  }

  /** What came of a processor's turn. */
  private record Attempt(
      Processor processor, boolean finished, Optional<? extends Evidence> found) {}

  public ProofSearch(Obligation goal, Strategy strategy) {
    this.strategy = strategy;
    this.root = open(goal);
  }

  /** The tree so far. */
  public Proof proof() {
    return root.proof();
  }

  /** Works until a loop is found, or no processor has hope for any open goal. */
  public Optional<Loop> run(Race race, Budget budget) {
    while (!agenda.isEmpty()) {
      Goal goal = agenda.remove();
      List<Function<Budget, Attempt>> turns = new ArrayList<>();
      long work = goal.work;
      goal.hopeful.forEach(p -> turns.add(fork -> attempt(p, goal.obligation, work, fork)));
      List<Attempt> attempts = race.run(turns, attempt -> attempt.found().isPresent(), budget);
      Evidence found = attempts.get(attempts.size() - 1).found().orElse(null);
      if (found instanceof Loop loop) {
        return Optional.of(loop);
      }
      if (found instanceof ProofStep step) {
        goal.premises = step.premises(goal.obligation, budget).stream().map(this::open).toList();
        goal.step = step;
      } else {
        goal.hopeful =
            attempts.stream().filter(a -> !a.finished()).map(Attempt::processor).toList();
        goal.work *= Tuning.ROUND_GROWTH;
        if (!goal.hopeful.isEmpty()) {
          agenda.add(goal);
        }
      }
    }
    return Optional.empty();
  }

  private static Attempt attempt(Processor processor, Obligation goal, long work, Budget budget) {
    return budget
        .attempt(work, slice -> new Attempt(processor, true, processor.process(goal, slice)))
        .orElse(new Attempt(processor, false, Optional.empty()));
  }

  private Goal open(Obligation obligation) {
    Goal goal = new Goal(obligation, goals++, strategy.processors(obligation));
    if (!goal.hopeful.isEmpty()) {
      agenda.add(goal);
    }
    return goal;
  }
}
