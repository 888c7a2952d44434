package termwright.format.internal.text;

import termwright.problem.InputException;

/** A position in a source. */
public record Place(Source source, int offset) {
  public int line() {
    return source.line(offset);
  }

  public InputException error(String cause) {
    return source.error(offset, cause);
  }

  public String warning(String cause) {
    return error(cause).getMessage();
  }

  /** Returns the error for a feature that would change the theory and cannot be represented. */
  public InputException unsupported(String feature) {
    return error("not supported: " + feature);
  }
}
