package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import termwright.limits.Budget;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.internal.Caps;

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

  static Caps caps(Obligation goal, Budget budget) {
    return new Caps(goal.allPairs(), goal.rules(), goal.innermost(), budget);
  }
}
