package termwright.termination.proof;

import java.util.List;
import termwright.termination.description.Description;

/** A tree of inferences. It proves its goal if it has no open leaf and {@link Checker} takes it. */
public sealed interface Proof {
  /** What this tree is to show. */
  Obligation goal();

  /** The goals of the open leaves, from left to right. */
  List<Obligation> open();

  /** A goal for which no step was found. */
  record Open(Obligation goal) implements Proof {
    @Override
    public List<Obligation> open() {
      return List.of(goal);
    }
  }

  /** A step, with a proof for each of its premises. */
  record Inference(Obligation goal, ProofStep step, List<Proof> premises) implements Proof {
    /** Copies the premises. */
    public Inference {
      premises = List.copyOf(premises);
    }

    /** What the step says of itself here. */
    public Description describe() {
      return step.describe(goal, premises.stream().map(Proof::goal).toList());
    }

    @Override
    public List<Obligation> open() {
      return premises.stream().flatMap(premise -> premise.open().stream()).toList();
    }
  }
}
