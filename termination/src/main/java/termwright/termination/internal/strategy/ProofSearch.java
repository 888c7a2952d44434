package termwright.termination.internal.strategy;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;

/**
 * Grows a proof tree. In a round, each technique of a goal gets its share of work; those that ran
 * out get more in the goal's next round. The goal with the least work goes first, so a hard goal
 * hides neither an easy one nor a loop.
 */
public final class ProofSearch {
  /**
   * A round that is still to come.
   *
   * @param cost what decides when: it grows with the rounds, and with the speculation that leads to
   *     the goal
   * @param favourite the last search that succeeded on the way to the goal
   */
  private record Round(
      Goal goal, List<Turn> turns, long cost, int number, Optional<Turn> favourite) {}

  /** What came of a turn. */
  private record Attempt(Turn turn, boolean finished, Optional<? extends Evidence> found) {
    boolean endsRound() {
      return found.isPresent() && !turn.processor().isSpeculative();
    }
  }

  private final Strategy strategy;
  private final Goal root;
  private final Queue<Round> agenda =
      new PriorityQueue<>(Comparator.comparingLong(Round::cost).thenComparingInt(Round::number));
  private int goals;

  public ProofSearch(Obligation goal, Strategy strategy) {
    this.strategy = strategy;
    this.root = new Goal(goal);
    open(root, Optional.empty());
  }

  /** The tree so far. */
  public Proof proof() {
    return root.proof();
  }

  /** Works until a loop or an automaton is found, or no technique has hope for any open goal. */
  public Optional<Evidence> run(Race race, Budget budget) {
    Optional<Evidence> refutation = Optional.empty();
    while (refutation.isEmpty() && !agenda.isEmpty()) {
      Round round = agenda.remove();
      if (round.goal.isWanted()) {
        refutation = play(round, race, budget);
      }
    }
    return refutation;
  }

  private Optional<Evidence> play(Round round, Race race, Budget budget) {
    List<Function<Budget, Attempt>> turns = new ArrayList<>();
    round.turns.forEach(turn -> turns.add(fork -> attempt(turn, round.goal.obligation, fork)));
    List<Attempt> attempts = race.run(turns, Attempt::endsRound, budget);
    Attempt last = attempts.get(attempts.size() - 1);
    for (Attempt attempt : last.endsRound() ? List.of(last) : attempts) {
      Evidence found = attempt.found.orElse(null);
      if (found instanceof ProofStep step) {
        follow(List.of(step), attempt.turn, round, budget);
      } else if (found instanceof Evidence.Steps several) {
        follow(several.steps(), attempt.turn, round, budget);
      } else if (found != null) {
        return Optional.of(found);
      }
    }
    List<Turn> hopeful =
        attempts.stream().filter(one -> !one.finished).map(one -> one.turn.next()).toList();
    if (!last.endsRound() && !hopeful.isEmpty()) {
      agenda.add(
          new Round(
              round.goal,
              hopeful,
              LongMath.saturatedMultiply(round.cost, Tuning.ROUND_GROWTH),
              round.number,
              round.favourite));
    }
    return Optional.empty();
  }

  private static Attempt attempt(Turn turn, Obligation goal, Budget budget) {
    Attempt unfinished = new Attempt(turn, false, Optional.empty());
    return turn.isDue()
        ? budget
            .attempt(
                turn.work(),
                slice -> new Attempt(turn, true, turn.processor().process(goal, slice)))
            .orElse(unfinished)
        : unfinished;
  }

  private void follow(List<ProofStep> steps, Turn turn, Round round, Budget budget) {
    List<Goal> premises = List.of(round.goal);
    boolean speculative = turn.processor().isSpeculative();
    for (ProofStep step : steps) {
      premises = premises.get(0).take(step, speculative, budget);
      speculative = false;
    }
    Optional<Turn> favourite = turn.seeksOrder() ? Optional.of(turn) : round.favourite;
    premises.forEach(premise -> open(premise, favourite));
  }

  private void open(Goal goal, Optional<Turn> favourite) {
    List<Turn> turns = strategy.turns(goal, favourite);
    long cost =
        LongMath.pow(
            goal.obligation.innermost().isEmpty() ? Tuning.GUESS_COST : Tuning.INNERMOST_GUESS_COST,
            goal.guesses);
    if (!turns.isEmpty()) {
      agenda.add(new Round(goal, turns, cost, goals++, favourite));
    }
  }
}
