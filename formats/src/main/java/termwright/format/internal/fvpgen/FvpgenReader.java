package termwright.format.internal.fvpgen;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;
import termwright.term.Axioms;

/**
 * Reads the input of fvpgen. Its rules are part of the theory, and what a header claims of them is
 * ignored. So is its order of symbols, which every file must have whether or not it matters.
 */
final class FvpgenReader {
  static final String EQUATIONS = "=== Equational Theory";
  static final String CONVERGENT = "=== Convergent Rewrite System";

  private static final String TERMINATING = "=== Terminating Rewrite System";
  static final Lexicon LEXICON =
      new Lexicon(
          List.of(FvpgenReader::endOfComment),
          "",
          false,
          Pattern.compile("[\\p{L}\\p{N}_]++"),
          Pattern.compile("===|->"));

  private final Tokens tokens;
  private final Draft draft;
  private final Map<String, Token> declared = new LinkedHashMap<>();
  private final Set<String> ordered = new HashSet<>();

  private FvpgenReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, LEXICON);
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    draft.requireDeclarations();
    draft.variables(name -> !draft.isDeclared(name));
    new FvpgenReader(source, draft).file();
  }

  /** A comment does not nest, and may run to the end of the file. */
  private static int endOfComment(Source source, int start) {
    String text = source.text();
    if (!text.startsWith("(*", start)) {
      return start;
    }
    int close = text.indexOf("*)", start + 2);
    return close < 0 ? text.length() : close + 2;
  }

  private void file() {
    while (!tokens.at("===")) {
      Token name = tokens.name("a declaration or '" + EQUATIONS + "'");
      if (tokens.at("<")) {
        order(name);
      } else {
        declaration(name);
      }
      tokens.expect(".");
    }
    declared.values().stream()
        .filter(name -> !ordered.contains(name.text()))
        .forEach(this::warnOfUnordered);
    while (!tokens.atEnd()) {
      section();
    }
  }

  private void warnOfUnordered(Token name) {
    draft.warn(
        tokens.place(name),
        name.quoted() + " is missing from the order, so fvpgen drops it; here it is a symbol");
  }

  private void declaration(Token name) {
    tokens.expect("/");
    draft.declare(name.text(), tokens.arity(), tokens.place(name));
    declared.put(name.text(), name);
    if (tokens.accept("[")) {
      if (!tokens.accept("AC")) {
        throw tokens.unsupported(tokens.peek(), "the attribute " + tokens.peek().quoted());
      }
      draft.axioms(name.text(), Axioms.AC, tokens.place(name));
      tokens.expect("]");
    }
  }

  private void order(Token least) {
    Set<String> names = new HashSet<>(Set.of(least.text()));
    while (tokens.accept("<")) {
      names.add(tokens.name("a symbol").text());
    }
    if (ordered.isEmpty()) {
      ordered.addAll(names);
    }
  }

  private void section() {
    Token start = tokens.expect("===");
    StringBuilder header = new StringBuilder(start.text());
    while (tokens.peek().isWord() && !tokens.peek().startsLine()) {
      header.append(' ').append(tokens.next().text());
    }
    if (!List.of(EQUATIONS, TERMINATING, CONVERGENT).contains(header.toString())) {
      throw tokens.error(
          start,
          "expected the line '%s', '%s' or '%s'".formatted(EQUATIONS, TERMINATING, CONVERGENT));
    }
    boolean rules = !EQUATIONS.contentEquals(header);
    while (!tokens.atEnd() && !tokens.at("===")) {
      Place place = tokens.place(tokens.peek());
      TermTree left = term();
      tokens.expect(rules ? "->" : "=");
      if (rules) {
        draft.rule(left, term(), place);
      } else {
        draft.equation(left, term(), place);
      }
      tokens.expect(".");
    }
  }

  private TermTree term() {
    Token name = tokens.name("a term");
    return tokens.at("(") ? Trees.apply(name, tokens.list("(", this::term, ")")) : Trees.name(name);
  }
}
