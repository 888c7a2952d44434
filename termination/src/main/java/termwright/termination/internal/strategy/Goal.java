package termwright.termination.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.termination.proof.Components;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;

/** A node of a growing proof. It is proved once all premises of one of its steps are. */
final class Goal {
  private record Branch(ProofStep step, List<Goal> premises, boolean speculative) {
    boolean isProved() {
      return premises.stream().allMatch(premise -> premise.proved);
    }
  }

  final Obligation obligation;

  /** How many speculative steps lead here. */
  final int guesses;

  /** Whether the graph has just been split to give this goal. */
  final boolean isComponent;

  private final @Nullable Goal parent;
  private final List<Branch> branches = new ArrayList<>();
  private boolean proved;
  private boolean dropped;

  Goal(Obligation obligation) {
    this(obligation, null, 0, false);
  }

  private Goal(Obligation obligation, @Nullable Goal parent, int guesses, boolean isComponent) {
    this.isComponent = isComponent;
    this.obligation = obligation;
    this.parent = parent;
    this.guesses = guesses;
  }

  /** Whether a proof of this goal could still be of use. */
  boolean isWanted() {
    return !dropped;
  }

  /**
   * Adds a step, and returns its premises. Unless it is speculative, it takes the place of all
   * others.
   *
   * @throws InvalidProofException if it does not apply
   */
  List<Goal> take(ProofStep step, boolean speculative, Budget budget) {
    List<Goal> premises =
        step.premises(obligation, budget).stream()
            .map(
                premise ->
                    new Goal(
                        premise, this, guesses + (speculative ? 1 : 0), step instanceof Components))
            .toList();
    if (!speculative) {
      dropBranches();
    }
    branches.add(new Branch(step, premises, speculative));
    for (Goal goal = this;
        goal != null && goal.branches.stream().anyMatch(Branch::isProved);
        goal = goal.parent) {
      goal.proved = true;
      goal.dropped = true;
      goal.branches.stream().filter(branch -> !branch.isProved()).forEach(Goal::drop);
    }
    return premises;
  }

  private void dropBranches() {
    branches.forEach(Goal::drop);
    branches.clear();
  }

  private static void drop(Branch branch) {
    for (Goal premise : branch.premises) {
      premise.dropped = true;
      premise.dropBranches();
    }
  }

  /** The proof, or else the tree without speculation. */
  Proof proof() {
    return branches.stream()
        .filter(branch -> proved ? branch.isProved() : !branch.speculative)
        .findFirst()
        .<Proof>map(
            branch ->
                new Proof.Inference(
                    obligation, branch.step, branch.premises.stream().map(Goal::proof).toList()))
        .orElseGet(() -> new Proof.Open(obligation));
  }
}
