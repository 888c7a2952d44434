package termwright.term;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.DeepStack;

/** Prints terms for people: operators infix, and every nested operator in parentheses. */
public final class TermPrinter {
  private final StringBuilder text;

  private TermPrinter(StringBuilder text) {
    this.text = text;
  }

  static String print(Term term) {
    StringBuilder text = new StringBuilder();
    print(term, text);
    return text.toString();
  }

  static void print(Term term, StringBuilder text) {
    if (DeepStack.holds(term.depth())) {
      new TermPrinter(text).append(term, false);
    } else {
      DeepStack.run(term.depth(), () -> print(term, text));
    }
  }

  /**
   * The flattened arguments in the order in which people expect them. The canonical order of
   * commutative arguments goes by hash, so here they are sorted by size and name instead.
   */
  public static List<Term> readableArguments(Application term) {
    // Variables sort first, and by name already.
    if (!term.symbol().axioms().isCommutative()
        || term.count() < 2
        || term.argument(term.count() - 2) instanceof Variable) {
      return term.arguments();
    }
    List<Term> arguments = new ArrayList<>(term.arguments());
    DeepStack.run(term.depth(), () -> arguments.sort(TermPrinter::compareReadably));
    return arguments;
  }

  private static int compareReadably(Term s, Term t) {
    if (!(s instanceof Application left && t instanceof Application right)) {
      return s.compareTo(t);
    }
    int order = Integer.compare(s.size(), t.size());
    order = order != 0 ? order : left.symbol().name().compareTo(right.symbol().name());
    order = order != 0 ? order : Integer.compare(left.count(), right.count());
    for (int i = 0; order == 0 && i < left.count(); i++) {
      order = compareReadably(left.argument(i), right.argument(i));
    }
    return order;
  }

  private void append(Term term, boolean operand) {
    if (!(term instanceof Application application)) {
      text.append(((Variable) term).name());
      return;
    }
    Symbol symbol = application.symbol();
    List<Term> arguments = readableArguments(application);
    boolean binary =
        symbol.arity() == 2 || (symbol.isVariadic() && symbol.axioms().isAssociative());
    if (binary && arguments.size() >= 2 && isOperator(symbol.name())) {
      text.append(operand ? "(" : "");
      appendAll(arguments, " " + symbol.name() + " ", true);
      text.append(operand ? ")" : "");
      return;
    }
    text.append(symbol.name());
    if (!arguments.isEmpty() || symbol.axioms() != Axioms.NONE) {
      text.append('(');
      appendAll(arguments, ", ", false);
      text.append(')');
    }
  }

  private void appendAll(List<Term> terms, String separator, boolean operands) {
    for (int i = 0; i < terms.size(); i++) {
      text.append(i == 0 ? "" : separator);
      append(terms.get(i), operands);
    }
  }

  private static boolean isOperator(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      if (Character.isLetterOrDigit(name.codePointAt(i)) || name.charAt(i) == '_') {
        return false;
      }
    }
    return true;
  }
}
