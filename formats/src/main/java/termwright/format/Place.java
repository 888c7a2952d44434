package termwright.format;

import termwright.problem.InputException;

/** A position in a source. */
record Place(Source source, int offset) {
  int line() {
    return source.line(offset);
  }

  InputException error(String cause) {
    return source.error(offset, cause);
  }

  String warning(String cause) {
    return error(cause).getMessage();
  }

  /** Returns the error for a feature that would change the theory and cannot be represented. */
  InputException unsupported(String feature) {
    return error("not supported: " + feature);
  }
}
