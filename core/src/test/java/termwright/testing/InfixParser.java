package termwright.testing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Reads the terms of tests that lie below the module of formats: calls, sums and products. */
final class InfixParser {
  private static final Pattern TOKEN = Pattern.compile("[\\w']+|\\S");
  private static final List<String> OPERATORS = List.of("+", "*");

  private final List<Symbol> known;
  private final Deque<String> tokens;

  private InfixParser(String text, List<Symbol> known) {
    this.known = known;
    this.tokens = new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
  }

  /** The term over these symbols and any free ones. The names from u to z are variables. */
  static Term parse(String text, List<Symbol> known) {
    InfixParser parser = new InfixParser(text, known);
    Term term = DeepStack.call(text.length(), () -> parser.chain(0));
    checkArgument(parser.tokens.isEmpty(), "not a term: %s", text);
    return term;
  }

  private Term chain(int level) {
    if (level == OPERATORS.size()) {
      return atom();
    }
    List<Term> operands = separated(OPERATORS.get(level), level + 1);
    return operands.size() == 1 ? operands.get(0) : apply(OPERATORS.get(level), operands);
  }

  private List<Term> separated(String separator, int level) {
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(chain(level));
    } while (skip(separator));
    return terms;
  }

  private Term atom() {
    if (skip("(")) {
      return Iterables.getOnlyElement(closed());
    }
    String name = tokens.remove();
    checkArgument(name.matches("[\\w']+"), "not a name: %s", name);
    if (skip("(")) {
      return apply(name, closed());
    }
    return name.matches("[u-z][0-9']*") ? Variable.named(name) : apply(name, List.of());
  }

  private List<Term> closed() {
    List<Term> terms = separated(",", 0);
    checkArgument(skip(")"), "a parenthesis is open");
    return terms;
  }

  private Term apply(String name, List<Term> arguments) {
    Symbol symbol =
        known.stream()
            .filter(f -> f.name().equals(name))
            .findFirst()
            .orElseGet(() -> Symbol.free(name, arguments.size()));
    return Application.of(symbol, arguments);
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }
}
