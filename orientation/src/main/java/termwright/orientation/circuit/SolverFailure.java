package termwright.orientation.circuit;

/** A solver died, gave up or gave a wrong model. Nothing follows about the question. */
public final class SolverFailure extends RuntimeException {
  private final String reason;

  SolverFailure(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** A phrase for the user. */
  public String reason() {
    return reason;
  }
}
