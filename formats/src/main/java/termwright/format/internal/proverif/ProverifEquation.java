package termwright.format.internal.proverif;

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
          "fail", "if", "new", "let", "choice", "diff", "not", "is_nat", "<>", "!=", "&&", "||",
          "+", "-", "<", ">", "<=", ">=");

  private record Binding(TermTree term, long size) {}

  private final Tokens tokens;
  private final ProverifScope scope;
  private final Map<String, Binding> bound = new HashMap<>();
  private long size;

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
        if (tokens.at("or")) {
          throw tokens.unsupported(tokens.peek(), "variables that may 'fail'");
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

  /** A Boolean term on its own says that it is true. */
  TermTree rightSide() {
    return tokens.accept("=") ? term() : Trees.apply("true", List.of(), tokens.position());
  }

  TermTree term() {
    refuseUnsupported();
    size++;
    TermTree term = tokens.at("(") ? tuple() : named(tokens.name("a term"));
    refuseUnsupported();
    return term;
  }

  private TermTree tuple() {
    int offset = tokens.peek().offset();
    List<TermTree> parts = tokens.list("(", this::term, ")");
    return parts.size() == 1 ? parts.get(0) : scope.tuple(parts, offset);
  }

  private TermTree named(Token name) {
    Place place = tokens.place(name);
    if (!name.isWord() || Character.isDigit(name.text().charAt(0))) {
      throw place.unsupported("natural numbers and strings in an equation");
    }
    if (tokens.at("(")) {
      return scope.apply(name.text(), tokens.list("(", this::term, ")"), place);
    }
    Binding binding = bound.get(name.text());
    if (binding == null) {
      return scope.apply(name.text(), List.of(), place);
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
