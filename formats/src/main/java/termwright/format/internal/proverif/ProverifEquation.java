package termwright.format.internal.proverif;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/** Parses one equation or rule of ProVerif, with the variables and abbreviations that it binds. */
final class ProverifEquation {
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "if", "new", "let", "choice", "diff", "not", "is_nat", "<>", "!=", "&&", "||", "-", "<",
          ">", "<=", ">=");

  /** A number is that many successors deep. */
  private static final int GREATEST_NUMBER = 10_000;

  private record Binding(TermTree term, long size) {}

  private final Tokens tokens;
  private final ProverifScope scope;
  private final Map<String, Binding> bound = new HashMap<>();
  private long size;
  private boolean mayFail;

  ProverifEquation(Tokens tokens, ProverifScope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  /** Reads the {@code forall} and the {@code let}s that may precede the equation. */
  void bindings() {
    if (tokens.accept("forall")) {
      do {
        for (Token name : names()) {
          bound.put(name.text(), new Binding(Trees.variable(name.text(), name.offset()), 0));
        }
        tokens.expect(":");
        tokens.name("a type");
        if (tokens.accept("or")) {
          tokens.expect("fail");
          mayFail = true;
        }
      } while (tokens.accept(","));
      tokens.expect(";");
    }
    while (tokens.accept("let")) {
      Token name = tokens.name("a variable");
      if (tokens.accept(":")) {
        tokens.name("a type");
      }
      tokens.expect("=");
      size = 0;
      TermTree term = term();
      bound.put(name.text(), new Binding(term, size));
      tokens.expect("in");
    }
  }

  List<Token> names() {
    List<Token> names = new ArrayList<>();
    do {
      names.add(tokens.name("a name"));
    } while (tokens.accept(","));
    return names;
  }

  /** Whether what was read has {@code fail}, or a variable that may stand for it. */
  boolean mayFail() {
    return mayFail;
  }

  /** A Boolean term on its own says that it is true. */
  TermTree rightSide() {
    TermTree right =
        tokens.accept("=") ? term() : Trees.apply("true", List.of(), tokens.position());
    if (!scope.isTyped() && tokens.accept("where")) {
      names();
      tokens.expect("can");
      tokens.expect("fail");
      mayFail = true;
    }
    return right;
  }

  TermTree term() {
    refuseUnsupported();
    size++;
    Place place = tokens.place(tokens.peek());
    TermTree term;
    if (atNumber()) {
      int number = number();
      term =
          scope.plus(
              tokens.accept("+") ? term() : Trees.apply("0", List.of(), place.offset()),
              number,
              place);
    } else {
      term = tokens.at("(") ? tuple() : named(tokens.name("a term"));
    }
    while (tokens.accept("+")) {
      term = scope.plus(term, number(), place);
    }
    refuseUnsupported();
    return term;
  }

  private boolean atNumber() {
    return tokens.peek().isWord() && Character.isDigit(tokens.peek().text().charAt(0));
  }

  private int number() {
    Integer number = Ints.tryParse(tokens.peek().text());
    if (number == null || number > GREATEST_NUMBER) {
      throw tokens.expected("a number up to " + GREATEST_NUMBER);
    }
    tokens.next();
    return number;
  }

  private TermTree tuple() {
    int offset = tokens.peek().offset();
    List<TermTree> parts = tokens.list("(", this::term, ")");
    return parts.size() == 1 ? parts.get(0) : scope.tuple(parts, offset);
  }

  private TermTree named(Token name) {
    Place place = tokens.place(name);
    if (!name.isWord()) {
      throw place.unsupported("strings in an equation");
    }
    if (name.is("fail")) {
      mayFail = true;
      return Trees.apply("_fail", List.of(), name.offset());
    }
    if (tokens.at("(")) {
      return scope.apply(name.text(), tokens.list("(", this::term, ")"), place);
    }
    Binding binding = bound.get(name.text());
    if (binding == null) {
      // Without types there is no forall: whatever is not a function is a variable.
      return scope.isTyped() || scope.knows(name.text())
          ? scope.apply(name.text(), List.of(), place)
          : Trees.variable(name.text(), name.offset());
    }
    size += binding.size();
    scope.countAbbreviated(binding.size(), place);
    return binding.term();
  }

  private void refuseUnsupported() {
    if (UNSUPPORTED.contains(tokens.peek().text())) {
      throw tokens.unsupported(tokens.peek(), tokens.peek().quoted() + " in an equation");
    }
  }
}
