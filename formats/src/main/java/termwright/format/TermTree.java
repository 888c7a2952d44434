package termwright.format;

import java.util.List;

/**
 * A term as it was written, before its names are told apart and their arities are checked.
 *
 * @param name the name at the root, without quotes
 * @param arguments the arguments in the order written
 * @param shape how the root was written
 * @param offset where the name stands in the text
 */
public record TermTree(String name, List<TermTree> arguments, Shape shape, int offset) {
  /** The ways to write a root. */
  public enum Shape {
    /** A bare name: a variable or a constant. */
    NAME,
    /** A name that the format's syntax makes a variable. */
    VARIABLE,
    /** A symbol before its arguments, of which there may be none. */
    PREFIX,
    /** An operator between two or more arguments. */
    INFIX
  }

  /** Copies the arguments. */
  public TermTree {
    arguments = List.copyOf(arguments);
  }
}
