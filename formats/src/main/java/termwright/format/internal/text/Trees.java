package termwright.format.internal.text;

import java.util.List;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;

/** Makes the trees that parsers return. */
public final class Trees {
  private Trees() {}

  public static TermTree name(Token name) {
    return new TermTree(name.text(), List.of(), Shape.NAME, name.offset());
  }

  public static TermTree variable(String name, int offset) {
    return new TermTree(name, List.of(), Shape.VARIABLE, offset);
  }

  public static TermTree apply(String name, List<TermTree> arguments, int offset) {
    return new TermTree(name, arguments, Shape.PREFIX, offset);
  }

  public static TermTree apply(Token name, List<TermTree> arguments) {
    return apply(name.text(), arguments, name.offset());
  }

  /** Returns {@code f(f(a, b), c)} for the operands a, b and c. */
  public static TermTree nestLeft(String name, List<TermTree> operands, int offset) {
    TermTree tree = operands.get(0);
    for (TermTree operand : operands.subList(1, operands.size())) {
      tree = apply(name, List.of(tree, operand), offset);
    }
    return tree;
  }

  /** Returns {@code f(a, f(b, c))} for the operands a, b and c. */
  public static TermTree nestRight(String name, List<TermTree> operands, int offset) {
    TermTree tree = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      tree = apply(name, List.of(operands.get(i), tree), offset);
    }
    return tree;
  }

  /** Refuses a tree such as {@code a / b / c}, whose root is known not to be associative. */
  public static void refuseChain(TermTree tree, Source source) {
    if (tree.shape() == Shape.INFIX && tree.arguments().size() > 2) {
      throw source.error(
          tree.offset(),
          Limits.quote(tree.name()) + " is not associative, so a chain of it needs parentheses");
    }
  }
}
