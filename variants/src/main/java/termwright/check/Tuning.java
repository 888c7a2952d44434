package termwright.check;

/** The work that a check gives to its side issues, so that the diagnosis comes within seconds. */
final class Tuning {
  /** The work on a property while one that it rests on is open or refuted. */
  static final long SIDE_PROPERTY_WORK = 1 << 18;

  /** The work on termination once the rules are known not to be confluent. */
  static final long LATE_TERMINATION_WORK = 1 << 24;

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

  private Tuning() {}
}
