package termwright.format;

import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * A further input format, which {@link Problems} finds through {@link java.util.ServiceLoader}. The
 * text it gets is decoded, and its lines end in a line feed.
 */
public interface ProblemReader {
  /** The name by which a user asks for the format, in lower case. */
  String name();

  /** Whether the text is in this format. It is asked before the built-in formats are tried. */
  boolean recognizes(String text);

  /**
   * Reads a problem.
   *
   * @param file what errors call the text
   * @throws InputException if the text is wrong
   */
  Problem read(String file, String text);
}
