package termwright.orientation.internal;

/**
 * The thresholds of the search for an order. Work is in the units of {@link
 * termwright.limits.Budget}. They decide how soon an order is found, and which one; never whether
 * it is right.
 */
public final class Tuning {
  private Tuning() {}

  // The searcher.

  /**
   * A round adds this many rules, or as many as it has already. Few small rules often refute a
   * system, and doubling keeps the rounds logarithmic where they do not.
   */
  public static final int RULES_PER_ROUND = 8;

  /**
   * What it may cost to make a known answer smaller: lighter weights, or fewer rules in conflict.
   */
  public static final long POLISHING_WORK = 50_000;

  /** A conflict gets one part in this many of the search's work on top, as each try is a search. */
  public static final int SHRINKING_SHARE = 8;

  /**
   * A circuit is made anew when it holds this many times the rules of the question, since the
   * solver assigns every node in each call, also those of rules that are long gone.
   */
  public static final int STALE_FACTOR = 4;

  /** It may hold this many more, so that small questions keep what the solver has learnt. */
  public static final int STALE_SLACK = 8 * RULES_PER_ROUND;

  // What work costs, so that a unit is about the same time everywhere.

  /** A step of an encoding builds and hashes several gates. */
  public static final int ENCODING_STEP_WORK = 8;

  /** Translating a node adds a clause for each of its few inputs. */
  public static final int TRANSLATION_STEP_WORK = 4;

  /** Copying about this many entries of a row of the simplex tableau costs a unit of work. */
  public static final int ROW_ENTRIES_PER_UNIT = 64;

  // Arithmetic.

  /** After this many pivots in one check, Bland's rule takes over: it is slow, but cannot cycle. */
  public static final int GREEDY_PIVOTS = 200;

  /** The nodes of branch and bound times the size of each: a limit that repeats exactly. */
  public static final int BRANCHING_EFFORT = 20_000;

  /**
   * Above this cost no lighter integers are sought. ojAlgo consults no limit while it dives, and a
   * dive is as deep as the ranges are wide.
   */
  public static final long WIDEST_RANGE = 1000;
}
