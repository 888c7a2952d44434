package termwright.problem;

/** Input that is wrong or not supported. The message is complete, and meant for the user. */
public final class InputException extends RuntimeException {
  private final String description;

  /** A fault that has no place in a file, such as parameters that are not admissible. */
  public InputException(String cause) {
    super(cause, null, false, false);
    this.description = cause;
  }

  /** A fault of a file as a whole. */
  public InputException(String file, String cause) {
    this(file + ": " + cause);
  }

  /** A fault at a line and a column, both counted from 1. */
  public InputException(String file, int line, int column, String cause) {
    this(file + ":" + line + ":" + column, cause);
  }

  @Override
  public String getMessage() {
    return description;
  }
}
