package termwright.variadic;

/** The transformation rules for match equations, under the names of the paper. */
public enum MatchingRule {
  /** Trivial: {@code s ≪ s} is solved. */
  T("T"),
  /** Individual variable elimination: {@code x ≪ t} gives {@code x ≈ t}. */
  IVE("IVE"),
  /** Function variable elimination: {@code X(s̃) ≪ f(t̃)} gives {@code X ≈ f}. */
  FVE("FVE"),
  /** Decomposition under a free head: the first pattern takes the first argument. */
  DEC_F("Dec-F"),
  /** Sequence variable elimination under a free head: {@code xs ≈ t̃} for a prefix. */
  SVE_F("SVE-F"),
  /** Decomposition under a commutative head: the first pattern takes any argument. */
  DEC_C("Dec-C"),
  /** Sequence variable elimination under a commutative head: {@code xs ≈ {{t̃}}} for any part. */
  SVE_C("SVE-C"),
  /** Decomposition under an associative head. */
  DEC_A("Dec-A"),
  /** Sequence variable elimination under an associative head: {@code xs ≈ (t̃)[f]}. */
  SVE_A("SVE-A"),
  /**
   * Under an associative head, {@code f(X(s̃1), s̃2)} becomes {@code f(s̃1, s̃2)} by {@code X ≈ f}.
   */
  FVE_A("FVE-A"),
  /** FVE-A, where the instance of {@code s̃1} must not be empty. */
  FVE_A_STRICT("FVE-A-strict"),
  /** Under an associative head, {@code x ≈ f(t̃)} for a prefix. */
  IVE_A("IVE-A"),
  /** IVE-A, where the prefix must not be empty. */
  IVE_A_STRICT("IVE-A-strict"),
  /** Decomposition under an AC head. */
  DEC_AC("Dec-AC"),
  /** Sequence variable elimination under an AC head: {@code xs ≈ {{t̃}}[f]}. */
  SVE_AC("SVE-AC"),
  /** FVE-A under an AC head. */
  FVE_AC("FVE-AC"),
  /** FVE-A-strict under an AC head. */
  FVE_AC_STRICT("FVE-AC-strict"),
  /** Under an AC head, {@code x ≈ f(t̃)} for any part, which only lax matching lets be empty. */
  IVE_AC("IVE-AC"),
  /**
   * Not in the paper: flattens {@code f(f(xs), s̃)}, which is right only if {@code xs} is not
   * empty.
   */
  FLAT("Flat"),
  /** Not in the paper: in the classical reading, {@code f(s)} collapses to {@code s}. */
  COL("Col");

  private final String label;

  MatchingRule(String label) {
    this.label = label;
  }

  /** The paper's name, such as {@code Dec-AC}. */
  @Override
  public String toString() {
    return label;
  }
}
