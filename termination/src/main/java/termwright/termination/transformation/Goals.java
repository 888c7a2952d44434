package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;

/** The goals that the steps of this package take. */
final class Goals {
  private Goals() {}

  static Obligation.Pairs plainPairs(Obligation goal) {
    check(goal.isPlain(), "the step applies only without axioms");
    return InvalidProofException.expect(Obligation.Pairs.class, goal);
  }

  static Obligation.Pairs innermostPairs(Obligation goal) {
    check(!goal.innermost().isEmpty(), "the step applies only to innermost rewriting");
    return plainPairs(goal);
  }
}
