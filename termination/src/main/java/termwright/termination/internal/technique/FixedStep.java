package termwright.termination.internal.technique;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;

/**
 * Proposes a step that leaves nothing to choose, wherever the kernel takes it and it changes the
 * goal.
 */
public record FixedStep(String name, Stage stage, ProofStep step) implements Processor {
  @Override
  public Optional<ProofStep> process(Obligation goal, Budget budget) {
    return new Trial(goal, budget).takes(step) ? Optional.of(step) : Optional.empty();
  }
}
