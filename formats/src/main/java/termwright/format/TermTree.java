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

  static TermTree name(Token name) {
    return new TermTree(name.text(), List.of(), Shape.NAME, name.offset());
  }

  static TermTree variable(String name, int offset) {
    return new TermTree(name, List.of(), Shape.VARIABLE, offset);
  }

  static TermTree apply(String name, List<TermTree> arguments, int offset) {
    return new TermTree(name, arguments, Shape.PREFIX, offset);
  }

  static TermTree apply(Token name, List<TermTree> arguments) {
    return apply(name.text(), arguments, name.offset());
  }

  /** Returns {@code f(f(a, b), c)} for the operands a, b and c. */
  static TermTree nestLeft(String name, List<TermTree> operands, int offset) {
    TermTree tree = operands.get(0);
    for (TermTree operand : operands.subList(1, operands.size())) {
      tree = apply(name, List.of(tree, operand), offset);
    }
    return tree;
  }

  /** Returns {@code f(a, f(b, c))} for the operands a, b and c. */
  static TermTree nestRight(String name, List<TermTree> operands, int offset) {
    TermTree tree = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      tree = apply(name, List.of(operands.get(i), tree), offset);
    }
    return tree;
  }
}
