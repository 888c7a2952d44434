package termwright.format;

import java.util.List;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * A further input format, which {@link Problems} finds through {@link java.util.ServiceLoader}. The
 * text it gets is decoded, and its lines end in a line feed.
 */
public interface ProblemReader {
  /** The name by which a user asks for the format, in lower case. */
  String name();

  /** The extensions of its files, in lower case and without the dot. */
  default List<String> extensions() {
    return List.of();
  }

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
