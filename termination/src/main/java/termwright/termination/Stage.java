package termwright.termination;

import termwright.term.Axioms;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/** How far a proof has come at a goal, which decides the techniques that can take it. */
public enum Stage {
  /** Rules with a symbol that is associative only, for which there are no dependency pairs. */
  ASSOCIATIVE_RULES,
  /** Rules whose symbols are free, C or AC. */
  RULES,
  /** Dependency pairs. */
  PAIRS;

  /** The stage of a goal. */
  public static Stage of(Obligation goal) {
    if (goal instanceof Obligation.Pairs) {
      return PAIRS;
    }
    return Signatures.symbols(goal.rules()).stream().anyMatch(f -> f.axioms() == Axioms.A)
        ? ASSOCIATIVE_RULES
        : RULES;
  }
}
