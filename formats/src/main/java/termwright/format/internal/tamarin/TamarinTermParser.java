package termwright.format.internal.tamarin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;
import termwright.term.Symbol;

/** Parses the terms of one Tamarin equation, over the symbols that are declared before it. */
final class TamarinTermParser {
  /** The built-in operators, loosest first. The user's AC symbols bind tighter than all. */
  private static final List<String> OPERATORS = List.of("++", "%+", "XOR", "*", "^");

  private static final Map<String, String> SYNONYMS = Map.of("+", "++", "⊕", "XOR");
  private static final int NO_OPERATOR = -1;

  private final Tokens tokens;
  private final Map<String, Symbol> symbols;
  private final boolean alone;
  private final Set<String> variables = new LinkedHashSet<>();

  TamarinTermParser(Tokens tokens, Map<String, Symbol> symbols) {
    this(tokens, symbols, false);
  }

  private TamarinTermParser(Tokens tokens, Map<String, Symbol> symbols, boolean alone) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.alone = alone;
  }

  /** A parser for a term outside the model, whose undeclared names need not be variables. */
  static TamarinTermParser ofLoneTerm(Tokens tokens, Map<String, Symbol> symbols) {
    return new TamarinTermParser(tokens, symbols, true);
  }

  /** The name of the symbol for which an operator stands. */
  static String operatorName(String written, Map<String, Symbol> symbols) {
    return symbols.containsKey(written) ? written : SYNONYMS.getOrDefault(written, written);
  }

  /** The variables met so far. */
  Set<String> variables() {
    return new LinkedHashSet<>(variables);
  }

  TermTree term() {
    return operation(0);
  }

  private TermTree operation(int loosest) {
    TermTree left = operand();
    while (level(tokens.peek()) >= loosest) {
      Token operator = tokens.next();
      String name = operatorName(operator.text(), symbols);
      if (name.equals("%+")) {
        throw tokens.unsupported(operator, "sorted natural numbers (%+)" + where());
      }
      if (!symbols.containsKey(name)) {
        throw tokens.error(operator, operator.quoted() + " needs its theory under builtins");
      }
      TermTree right = operation(level(operator) + 1);
      Token next = tokens.peek();
      if (level(next) == OPERATORS.size() && !next.is(name)) {
        throw tokens.error(
            next, "a mix of " + operator.quoted() + " and " + next.quoted() + " needs parentheses");
      }
      left = Trees.apply(name, List.of(left, right), operator.offset());
    }
    return left;
  }

  private int level(Token token) {
    if (token.kind() == Token.Kind.QUOTED) {
      return NO_OPERATOR;
    }
    int builtIn = OPERATORS.indexOf(SYNONYMS.getOrDefault(token.text(), token.text()));
    Symbol symbol = symbols.get(token.text());
    return builtIn < 0 && symbol != null && symbol.isAc() ? OPERATORS.size() : builtIn;
  }

  private TermTree operand() {
    Token first = tokens.peek();
    if (first.is("(")) {
      tokens.open("(");
      TermTree inner = term();
      tokens.close(first, ")");
      return inner;
    }
    if (first.is("<")) {
      return tuple("<", ">");
    }
    if (alone && (first.is("~") || first.is("$"))) {
      String name = tokens.next().text() + tokens.name("a name").text();
      return Trees.apply(name, List.of(), first.offset());
    }
    if (first.is("~") || first.is("$") || first.is("%") || first.is("%1") || first.is("#")) {
      throw tokens.unsupported(
          first, "sorted variables and names (" + first.text() + ")" + where());
    }
    Token name = tokens.name("a term");
    if (!name.isWord()) {
      // The quotes stay, since the public name 'g' and the function g are different.
      return Trees.apply("'" + name.text() + "'", List.of(), name.offset());
    }
    return tokens.at("(") || tokens.at("{") ? application(name) : leaf(name);
  }

  private TermTree application(Token name) {
    Symbol symbol = symbols.get(name.text());
    if (symbol == null && !alone) {
      throw tokens.error(
          name, "the function " + name.quoted() + " is not declared before this equation");
    }
    if (tokens.at("{")) {
      TermTree message = tuple("{", "}");
      tokens.descend(name);
      TermTree key = operand();
      tokens.ascend();
      return Trees.apply(name, List.of(message, key));
    }
    boolean unary = symbol != null && symbol.arity() == 1;
    return Trees.apply(name, unary ? List.of(tuple("(", ")")) : tokens.list("(", this::term, ")"));
  }

  private TermTree tuple(String open, String close) {
    Token start = tokens.peek();
    List<TermTree> parts = tokens.list(open, this::term, close);
    if (parts.isEmpty()) {
      throw tokens.error(start, "expected a term after " + start.quoted());
    }
    return Trees.nestRight("pair", parts, start.offset());
  }

  private String where() {
    return alone ? "" : " in an equation";
  }

  private boolean atIndex() {
    return tokens.at(".") && tokens.after(tokens.peek()).text().matches("[0-9]+");
  }

  private TermTree leaf(Token name) {
    Symbol symbol = symbols.get(name.text());
    if (symbol != null && symbol.arity() == 0) {
      return Trees.apply(name, List.of());
    }
    if (alone && !tokens.at(":") && !atIndex()) {
      return Trees.name(name);
    }
    if (name.is("1")) {
      throw tokens.error(name, "'1' needs diffie-hellman under builtins");
    }
    String index = tokens.accept(".") ? "." + tokens.name("an index").text() : "";
    if (tokens.accept(":") && !tokens.accept("msg")) {
      throw tokens.unsupported(
          name,
          "sorted variables ("
              + name.quoted()
              + " of sort "
              + tokens.peek().quoted()
              + ")"
              + where());
    }
    String variable = name.text() + (index.equals(".0") ? "" : index);
    variables.add(variable);
    return Trees.variable(variable, name.offset());
  }
}
