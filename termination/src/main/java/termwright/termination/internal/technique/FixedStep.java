package termwright.termination.internal.technique;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;

/** Proposes a step that leaves nothing to choose, and that applies to every goal of its stage. */
public record FixedStep(String name, Stage stage, ProofStep step) implements Processor {
  @Override
  public Optional<ProofStep> process(Obligation goal, Budget budget) {
    return Optional.of(step);
  }
}
