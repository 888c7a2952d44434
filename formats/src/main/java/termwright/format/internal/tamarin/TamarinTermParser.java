package termwright.format.internal.tamarin;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The name in the term for each variable as written: {@code x} and {@code ~x} are different. */
  private final Map<String, String> variables = new LinkedHashMap<>();

  private final Set<String> namesTaken = new HashSet<>();
  private final Set<TamarinSort> sorts = EnumSet.noneOf(TamarinSort.class);
  private boolean hasPublicName;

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

  /** The variables met so far, each with the sign of its sort. */
  Set<String> variables() {
    return new LinkedHashSet<>(variables.keySet());
  }

  /** The sorts of those variables. */
  Set<TamarinSort> sorts() {
    return sorts;
  }

  /** Whether a name such as {@code 'g'} was met. */
  boolean hasPublicName() {
    return hasPublicName;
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
    Optional<TamarinSort> sort = TamarinSort.ofSign(first.text()).filter(s -> first.is(s.sign()));
    if (alone
        && sort.isPresent()
        && symbols.containsKey(first.text())
        && tokens.after(first).is("(")) {
      tokens.next();
      return sort.get().tagged(operand());
    }
    if (alone && (first.is("~") || first.is("$"))) {
      String name = tokens.next().text() + tokens.name("a name").text();
      return Trees.apply(name, List.of(), first.offset());
    }
    if (!alone && sort.isPresent() && tokens.after(first).isWord()) {
      tokens.next();
      return sortedVariable(sort.get(), indexed(tokens.next()), first);
    }
    if (first.is("~") || first.is("$") || first.is("%") || first.is("%1") || first.is("#")) {
      throw tokens.unsupported(
          first,
          (alone ? "sorted variables and names (" : "sorted constants and time points (")
              + first.text()
              + ")"
              + where());
    }
    Token name = tokens.name("a term");
    if (!name.isWord()) {
      hasPublicName = true;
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
    String variable = indexed(name);
    if (!tokens.accept(":") || tokens.accept("msg")) {
      return variable(variable, variable, name);
    }
    Optional<TamarinSort> sort = TamarinSort.ofSuffix(tokens.peek().text());
    if (alone || sort.isEmpty()) {
      throw tokens.unsupported(
          name,
          "sorted variables (%s of sort %s)%s"
              .formatted(name.quoted(), tokens.peek().quoted(), where()));
    }
    tokens.next();
    return sortedVariable(sort.get(), variable, name);
  }

  private String indexed(Token name) {
    String index = tokens.accept(".") ? "." + tokens.name("an index").text() : "";
    return name.text() + (index.equals(".0") ? "" : index);
  }

  private TermTree sortedVariable(TamarinSort sort, String name, Token start) {
    sorts.add(sort);
    return sort.tagged(variable(sort.sign() + name, name, start));
  }

  private TermTree variable(String written, String name, Token start) {
    return Trees.variable(variables.computeIfAbsent(written, w -> unused(name)), start.offset());
  }

  private String unused(String name) {
    String unused = name;
    while (!namesTaken.add(unused)) {
      unused += "_";
    }
    return unused;
  }
}
