package termwright.problem;

/** The answer to a question. YES and NO come with a proof, and MAYBE with a reason. */
public enum Answer {
  YES,
  NO,
  MAYBE
}
