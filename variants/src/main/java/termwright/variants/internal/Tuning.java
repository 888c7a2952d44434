package termwright.variants.internal;

/**
 * The thresholds of the search for finite variants. Work is in the units of {@link
 * termwright.limits.Budget}. They decide how soon an answer is found, never whether it is right.
 */
public final class Tuning {
  private Tuning() {}

  // The methods' turns.

  /** Enough for completion and narrowing to finish the usual theories before saturation starts. */
  public static final long FIRST_TURN = 1 << 20;

  /** The searcher's work on whether the given directions need a family beyond the usual ones. */
  public static final long DIRECTION_WORK = 1 << 20;

  /** Saturation reverses at most this many equations in search of orders: n give 2ⁿ choices. */
  public static final int MOST_TURNED = 12;

  // Narrowing beside completion.

  /** Completion's work between two turns of a suspect system, or of another completion. */
  public static final long COMPLETION_PORTION = 1 << 19;

  /** A system's first slice of narrowing. Most theories need no second one. */
  public static final long LEAST_NARROWING_SLICE = 1 << 16;

  /** After this much work a system is suspected of infinite variants, and others are sought. */
  public static final long TRUSTED_WORK = 1 << 21;

  /** So it is when one rule is used more often than this on one path, as a pump would be. */
  public static final int TRUSTED_REPEATS = 5;

  // Narrowing that gives up by itself.

  /** It first looks for signs of growth after this much work. */
  public static final long FIRST_LOOK = 1 << 14;

  /** Each slice between two looks is longer than the last by one part in this many. */
  public static final int LOOK_SPACING = 4;

  /**
   * The work that it allows once a rule was used twice on one path. Each further use halves it,
   * down to {@link #LEAST_PATIENCE}.
   */
  public static final long PATIENCE = 1L << 22;

  /** The bilinear pairing needs a third of this. */
  public static final long LEAST_PATIENCE = 1L << 19;

  /** The work on the variants of a system that is written for a verifier, who waits for it. */
  public static final long EXPORT_WORK = PATIENCE;

  // Reasoning in a theory.

  /** The work on the variants of all symbols of a module, before a term is narrowed by itself. */
  public static final long TABLE_WORK = 1 << 20;

  /** Under a limit, tables are cut no shorter than this, so that small questions stay exact. */
  public static final long LEAST_WIDTH = 256;

  /** The first work on a pair of rules modulo a theory, so that a hard pair holds up no others. */
  public static final long FIRST_PAIR_WORK = 1 << 14;

  /** Work that is done again with more room gets this many times as much, so little is lost. */
  public static final int RETRY_GROWTH = 4;

  // Proofs that variants are infinite.

  /** A rule that permutes its arguments is a pump only when it has come full circle. */
  public static final int MOST_PUMP_REPEATS = 3;

  /** A sum has 3ⁿ ways to hold a call of its own symbol, and a pump shows in the narrow ones. */
  public static final int WIDEST_PUMPED_SUM = 5;

  /** The work on one variant. Small variants are the pumps, and larger ones are many. */
  public static final long PUMPING_WORK = 20_000;
}
