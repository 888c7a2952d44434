package termwright.termination.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/**
 * What a search can find about an obligation: steps toward its proof, or that the rules run for
 * ever.
 */
public sealed interface Evidence permits ProofStep, Evidence.Steps, Loop, Automaton {
  /** Steps of which each takes the one premise of the step before. */
  record Steps(List<ProofStep> steps) implements Evidence {
    /** Copies the steps, of which there must be one. */
    public Steps {
      checkArgument(!steps.isEmpty(), "a step is needed");
      steps = List.copyOf(steps);
    }
  }
}
