package termwright.variadic.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.TermPrinter;
import termwright.term.Variable;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;

/** Prints patterns in the notation of terms, with their arguments in the order given. */
public final class Notation {
  private Notation() {}

  public static String of(VariadicPattern pattern) {
    return DeepStack.call(() -> lookalike(pattern).toString());
  }

  public static String commaSeparated(List<?> items) {
    return items.stream().map(Object::toString).collect(joining(", "));
  }

  /** The terms as the arguments of a commutative symbol are shown. */
  public static List<Term> readableOrder(List<Term> terms) {
    return TermPrinter.readableArguments(Application.of(Symbol.variadic("{}", Axioms.C), terms));
  }

  /** A term that prints as the pattern should. */
  private static Term lookalike(VariadicPattern pattern) {
    if (pattern instanceof Ground ground) {
      return ground.term();
    }
    if (!(pattern instanceof Compound compound)) {
      return Variable.named(pattern.toString());
    }
    List<Term> arguments = new ArrayList<>();
    for (VariadicPattern argument : compound.arguments()) {
      arguments.add(lookalike(argument));
    }
    String name =
        compound instanceof UnderSymbol fixed
            ? fixed.head().name()
            : ((UnderVariable) compound).head().toString();
    // An associative symbol prints as a chain, keeps its "()" and is not sorted.
    Symbol chain = Symbol.variadic(name, Axioms.A);
    boolean nested = arguments.stream().anyMatch(argument -> argument.hasRoot(chain));
    return Application.of(nested ? Symbol.free(name, arguments.size()) : chain, arguments);
  }
}
