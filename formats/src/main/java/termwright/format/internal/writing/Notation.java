package termwright.format.internal.writing;

import java.util.List;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.TermPrinter;
import termwright.term.Variable;

/** How a format writes terms. The defaults give {@code f(x, c)}. */
public class Notation {
  /** What stands before, between and after the arguments of a symbol. */
  public record Brackets(String open, String separator, String close) {}

  public final Names names;

  public Notation(Names names) {
    this.names = names;
  }

  protected String variable(Variable variable) {
    return names.of(variable);
  }

  protected String name(Symbol symbol) {
    return names.of(symbol);
  }

  protected String constant(Symbol symbol) {
    return name(symbol);
  }

  protected Brackets brackets(Symbol symbol) {
    return new Brackets(name(symbol) + "(", ", ", ")");
  }

  /** Whether the symbol stands between its arguments. Nested operators get parentheses. */
  protected boolean isInfix(Symbol symbol) {
    return false;
  }

  /** Whether an associative symbol may have more than two arguments. */
  protected boolean isFlat() {
    return false;
  }

  public final String print(Term term) {
    StringBuilder text = new StringBuilder();
    append(term, false, text);
    return text.toString();
  }

  private void append(Term term, boolean operand, StringBuilder text) {
    if (!(term instanceof Application application)) {
      text.append(variable((Variable) term));
    } else if (application.count() == 0) {
      text.append(constant(application.symbol()));
    } else {
      append(application.symbol(), TermPrinter.readableArguments(application), operand, text);
    }
  }

  private void append(Symbol symbol, List<Term> arguments, boolean operand, StringBuilder text) {
    boolean infix = isInfix(symbol);
    Brackets brackets =
        infix
            ? new Brackets(operand ? "(" : "", " " + name(symbol) + " ", operand ? ")" : "")
            : brackets(symbol);
    // A long sum is halved, since a comb would be too deep to read back.
    boolean halved = arguments.size() > symbol.arity() && !isFlat();
    int parts = halved ? 2 : arguments.size();
    text.append(brackets.open());
    for (int i = 0; i < parts; i++) {
      text.append(i == 0 ? "" : brackets.separator());
      List<Term> part =
          halved
              ? arguments.subList(i * (arguments.size() / 2), arguments.size() / (2 - i))
              : arguments.subList(i, i + 1);
      if (part.size() == 1) {
        append(part.get(0), infix, text);
      } else {
        append(symbol, part, infix, text);
      }
    }
    text.append(brackets.close());
  }
}
