package termwright.cli.frame;

/** How a run ended, from best to worst. A run of several items has the worst of theirs. */
public enum ExitStatus {
  DECIDED(0),
  UNDECIDED(3),
  /** A NO, where the caller has asked to be failed by one. */
  REFUTED(4),
  WRONG_INPUT(2),
  FAULT(1);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** The number that the process exits with. */
  public int code() {
    return code;
  }

  /** The worse of the two. */
  public ExitStatus worst(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
