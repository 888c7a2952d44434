package termwright.termination.internal.technique;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.internal.Syntactic;
import termwright.termination.transformation.Replacement;
import termwright.termination.transformation.Transformation;

/** Takes steps one after the other, and leaves it to the kernel to say which apply. */
final class Trial {
  private final Budget budget;
  private final List<ProofStep> steps = new ArrayList<>();
  private List<Obligation> goals;

  Trial(Obligation goal, Budget budget) {
    this.goals = List.of(goal);
    this.budget = budget;
  }

  /** Takes the step, if it applies and changes the goal. */
  boolean takes(ProofStep step) {
    try {
      List<Obligation> premises = step.premises(goals.get(0), budget);
      if (premises.equals(goals)) {
        return false;
      }
      goals = premises;
      return steps.add(step);
    } catch (InvalidProofException refused) {
      return false;
    }
  }

  /**
   * The step that a transformation makes of the present goal, if it applies and changes its pair.
   */
  Optional<Replacement> propose(Transformation transformation) {
    if (!pairs().contains(transformation.pair())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Replacement.of(transformation, (Obligation.Pairs) goals.get(0), budget))
          .filter(
              step ->
                  step.replacements().stream()
                      .noneMatch(one -> Syntactic.subsumes(one, transformation.pair(), budget)));
    } catch (InvalidProofException refused) {
      return Optional.empty();
    }
  }

  /** The pairs that are left. */
  List<Rule> pairs() {
    return goals.isEmpty() ? List.of() : goals.get(0).allPairs();
  }

  Optional<Evidence> result() {
    return steps.isEmpty() ? Optional.empty() : Optional.of(new Evidence.Steps(steps));
  }
}
