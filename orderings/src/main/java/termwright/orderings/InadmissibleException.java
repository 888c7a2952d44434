package termwright.orderings;

/** Parameters that do not give a reduction order. The message names the condition they break. */
public final class InadmissibleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Refuses parameters for the given reason, which is written for the user. */
  public InadmissibleException(String reason) {
    super(reason);
  }
}
