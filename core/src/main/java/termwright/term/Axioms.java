package termwright.term;

/** The axioms that are built into a symbol. */
public enum Axioms {
  /** A free symbol. */
  NONE,
  /** Associative only. */
  A,
  /** Commutative only. */
  C,
  /** Associative and commutative. */
  AC;

  /** The axioms with these two properties. */
  public static Axioms of(boolean associative, boolean commutative) {
    if (associative) {
      return commutative ? AC : A;
    }
    return commutative ? C : NONE;
  }

  /** Whether this is {@link #A} or {@link #AC}. */
  public boolean isAssociative() {
    return this == A || this == AC;
  }

  /** Whether this is {@link #C} or {@link #AC}. */
  public boolean isCommutative() {
    return this == C || this == AC;
  }
}
