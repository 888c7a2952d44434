package termwright.check;

/** The work that a check gives to its side issues, so that the diagnosis comes within seconds. */
final class Tuning {
  /** The work on a property while one that it rests on is open or refuted. */
  static final long SIDE_PROPERTY_WORK = 1 << 18;

  /** The work on termination once the rules are known not to be confluent. */
  static final long LATE_TERMINATION_WORK = 1 << 24;

  /**
   * The work on whether given rules can answer a question about terms, before they are completed.
   */
  static final long CONVERGENCE_WORK = 1 << 24;

  /** The work on a repair with finite variants: twice that of a theory beside the pairing. */
  static final long FULL_REPAIR_WORK = 3 << 17;

  /** The work on each repair that gives less, which is offered only if it comes cheaply. */
  static final long LESSER_REPAIR_WORK = 1 << 16;

  /**
   * The work on the three properties of a whole ProVerif model, on which its answer does not rest.
   */
  static final long MODEL_PROPERTIES_WORK = 1 << 22;

  /**
   * The work on the rules that ProVerif makes of one block, before they are searched for a fault.
   */
  static final long FIRST_CLOSURE_WORK = 1 << 16;

  /** The work on those rules before they count as growing. */
  static final long CLOSURE_WORK = 1 << 21;

  /**
   * All work on consequences: enough for a few parts, and about that of the search for a repair.
   */
  static final long CONSEQUENCE_WORK = 1 << 19;

  /** The work on the lemmas of one part, or on spelling out one derivation. */
  static final long CONSEQUENCE_SATURATION_WORK = 1 << 17;

  /** The work on one overlap or one test, so that a wide sum or a loop does not take it all. */
  static final long CONSEQUENCE_OVERLAP_WORK = 1 << 12;

  /** Lemmas come smallest first, and a consequence that can be said in words is small. */
  static final int CONSEQUENCE_LEMMAS = 60;

  /** Only a derivation that is spelled out shows its length, by which consequences are ranked. */
  static final int CONSEQUENCES_REPLAYED = 12;

  /** One mistake has many consequences, and the first few point to it. */
  static final int CONSEQUENCES_SHOWN = 3;

  private Tuning() {}
}
