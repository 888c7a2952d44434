package termwright.completion.internal;

/**
 * The thresholds of completion's search. Work is in the units of {@link termwright.limits.Budget}.
 * They decide how soon a system is found, and which one; never whether it is right.
 */
public final class Tuning {
  private Tuning() {}

  // One run.

  /** The work of a task's first attempt: enough for all but the rare overlap with many unifiers. */
  public static final long TASK_WORK = 50_000;

  /** Each further attempt gets this many times the work, so the lost ones cost a third at most. */
  public static final int TASK_GROWTH = 4;

  /** A task that has failed this often has met a limit other than work. */
  public static final int MOST_FAILURES = 12;

  /** The final check takes no short cuts, and is worth far more than one step of the search. */
  public static final long FINAL_CHECK_WORK = 100 * TASK_WORK;

  /** It also gets this many times the run's work, since it redoes the pairs without criteria. */
  public static final int FINAL_CHECK_FACTOR = 4;

  /** Beyond this many tasks the heavier half is forgotten. The final check notices what is lost. */
  public static final int PASSIVE_CAPACITY = 400_000;

  /** A right side that takes more work than this to simplify waits for the end of the run. */
  public static final long COMPOSITION_WORK = 100_000;

  /** The overlaps of a postponed equation seldom help, and wait this many times as long. */
  public static final int EQUATION_PENALTY = 2;

  // Questions to the searcher and to the termination prover.

  /** One question to the searcher may take this much work at first, plus its {@link #RUN_SHARE}. */
  public static final long SEARCHER_WORK = 100_000;

  /** One question, or all proofs together, may take one part in this many of the run's work. */
  public static final int RUN_SHARE = 2;

  /** A run that is stuck for lack of that work asks again with this many times as much. */
  public static final int SEARCHER_GROWTH = 4;

  /** The searcher's work on directions that are only preferred, so that they do not stall a run. */
  public static final long PREFERENCE_WORK = 200_000;

  /** It gets one part in this many of the run's work on top. */
  public static final int PREFERENCE_SHARE = 4;

  /** The work of a first termination proof: enough for the cheap techniques. */
  public static final long ORACLE_WORK = 200_000;

  /** As {@link #SEARCHER_GROWTH}, and lower, since most of these questions stay open. */
  public static final int ORACLE_GROWTH = 3;

  /** The proofs that a run may try before it has done other work. Later they get their share. */
  public static final int ORACLE_HEAD_START = 2;

  // The first runs.

  /** This many families, a weight order and a path order unless the user chooses, go ahead. */
  public static final int LEADING_FAMILIES = 2;

  /** The random precedences for each leading path order. Later ones would get next to no work. */
  public static final int RANDOM_PRECEDENCES = 12;

  /** The nth strategy costs n to this power. Above 1, the first few keep a fixed share of work. */
  public static final double RANK_EXPONENT = 1.2;

  // Sharing work among runs.

  /** A round deals out this many portions of work, which is enough to keep the threads busy. */
  public static final int PORTIONS = 16;

  /** A round takes one part in this many of the work so far, which bounds what is done in vain. */
  public static final int ROUND_SHARE = 8;

  /** A smaller portion would cost more in planning than it gets done. */
  public static final long LEAST_PORTION = 2_000;

  /** A larger portion would delay the answer of a run that ends early in its round. */
  public static final long GREATEST_PORTION = 500_000;

  /** What starting a run counts as, so that new branches do not crowd out those under way. */
  public static final long ENTRY_WORK = 20_000;

  /** The weight of the latest lemma in the running mean of sizes: about eight lemmas count. */
  public static final double RECENCY = 0.125;

  /** Lemmas may be this much larger than the largest axiom before they count as growing. */
  public static final int SIZE_SLACK = 4;

  /** Most runs begin alike, so they are first compared after this many lemmas. */
  public static final int FIRST_FINGERPRINT = 16;

  /** They are compared again each time their lemmas have grown by one part in this many. */
  public static final int FINGERPRINT_SPACING = 4;

  /**
   * Each fingerprint that another run has had multiplies a run's cost by this. That is more than
   * the growth between two fingerprints, so the copy falls behind, yet may still part ways.
   */
  public static final double REPETITION_FACTOR = 1.3;

  // New branches.

  /**
   * A rule that a caller insists on is also tried in this many of the first runs, the best ones.
   */
  public static final int PRIORITIZED_RUNS = 2;

  /** A run that has not ended after this much work may diverge, and gets its first alternatives. */
  public static final long FIRST_BRANCHING = 50_000;

  /** It gets this many then, and as many again each time its work doubles. */
  public static final int ALTERNATIVES_PER_DOUBLING = 2;

  /** A run that has ended leaves only its alternatives, so it gets this many at once. */
  public static final int ALTERNATIVES_AT_THE_END = 16;

  /**
   * The nth alternative costs 1 + n times this as much as its parent, since the best come first.
   */
  public static final int ALTERNATIVE_COST = 2;

  /** A rule's blame is 1 more than the number of its children. An unoriented equation has this. */
  public static final int EQUATION_BLAME = 8;

  /** The steps of the test for embedding, which is exponential and only saves a hopeless run. */
  public static final int EMBEDDING_STEPS = 1000;

  /** A branch starts from this many of its parent's smallest rules; larger ones seldom survive. */
  public static final int INHERITED_RULES = 40;

  // Memory, in units of one waiting task.

  /** Beyond this in all, the least promising runs are abandoned. */
  public static final long MEMORY = 3_000_000;

  /** A run's searcher, with its solver. */
  public static final long RUN_MEMORY = 10_000;

  /** A rule, with its derivation and its compiled forms. */
  public static final long RULE_MEMORY = 100;
}
