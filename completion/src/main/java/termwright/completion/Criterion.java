package termwright.completion;

/**
 * A reason to pass over a critical pair. Each is sound modulo AC, and none changes the result: the
 * final check uses none of them.
 */
public enum Criterion {
  /**
   * The unifier binds a variable to a reducible term, or makes an argument of the inner redex
   * reducible (Kapur, Musser and Narendran). A variable that holds the rest of a sum does not
   * count.
   */
  COMPOSITE,
  /** Both rules are extended, and the peak has a summand that neither of them rewrites. */
  SHARED_CONTEXT,
  /** The left side of a parent has become reducible. */
  ORPHAN
}
