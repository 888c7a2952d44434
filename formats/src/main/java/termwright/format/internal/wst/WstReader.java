package termwright.format.internal.wst;

import java.util.List;
import java.util.Locale;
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

/** Reads the text format of the Workshop on Termination, which TPDB used before XML. */
final class WstReader {
  private static final Lexicon LEXICON =
      new Lexicon(
          List.of(),
          "",
          false,
          Pattern.compile("(?:[^\\s(),\"→⟶-]|-(?!>))++"),
          Pattern.compile("->=?"));

  private final Tokens tokens;
  private final Draft draft;
  private boolean hasStatements;

  private WstReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, LEXICON);
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    WstReader reader = new WstReader(source, draft);
    while (!reader.tokens.atEnd()) {
      reader.section();
    }
    if (!reader.hasStatements) {
      throw source.error(0, "there is no (RULES ...) section");
    }
  }

  private void section() {
    Token opening = tokens.expect("(");
    Token keyword = tokens.name("the name of a section");
    // Unknown sections are skipped, so a known one must not escape by its case.
    switch (keyword.text().toUpperCase(Locale.ROOT)) {
      case "VAR" -> {
        draft.listsVariables();
        untilClosed(opening, this::variable);
      }
      case "THEORY" -> untilClosed(opening, this::theory);
      case "RULES", "EQUATIONS" -> statements(opening);
      case "STRATEGY" -> strategy(keyword);
      case "CONDITIONTYPE" ->
          throw tokens.unsupported(keyword, "conditional rules (CONDITIONTYPE)");
      case "REPLACEMENT-MAP" ->
          throw tokens.unsupported(keyword, "a context-sensitive strategy (REPLACEMENT-MAP)");
      case "FUN" -> throw tokens.unsupported(keyword, "higher-order signatures (FUN)");
      case "SIG" -> untilClosed(opening, this::declaration);
      case "AC", "A", "C" -> throw tokens.error(keyword, "axioms belong inside (THEORY ...)");
      case "COMMENT" -> tokens.skipGroup(opening, ")");
      default -> skipUnknown(opening, keyword);
    }
  }

  private void skipUnknown(Token opening, Token keyword) {
    tokens.skipGroup(opening, ")");
    if (keyword.text().matches("[A-Z-]+")) {
      draft.warn(tokens.place(keyword), "the unknown section " + keyword.quoted() + " is skipped");
    }
  }

  private void untilClosed(Token opening, Runnable entry) {
    while (!tokens.accept(")")) {
      if (tokens.atEnd()) {
        throw tokens.error(opening, "this '(' is never closed");
      }
      entry.run();
    }
  }

  private void variable() {
    draft.variable(tokens.name("the name of a variable").text());
  }

  private void declaration() {
    tokens.expect("(");
    Token name = tokens.name("the name of a symbol");
    draft.declare(name.text(), tokens.arity(), tokens.place(name));
    tokens.expect(")");
  }

  private void strategy(Token keyword) {
    if (!tokens.accept("FULL")) {
      throw tokens.unsupported(keyword, "the rewrite STRATEGY " + tokens.peek().quoted());
    }
    tokens.expect(")");
  }

  private void theory() {
    Token opening = tokens.expect("(");
    Token keyword = tokens.name("A, C, AC or EQUATIONS");
    if (keyword.is("EQUATIONS")) {
      statements(opening);
      return;
    }
    Axioms axioms = Draft.axiomsNamed(keyword.text(), tokens.place(keyword));
    untilClosed(
        opening,
        () -> {
          Token name = tokens.name("the name of a symbol");
          draft.axioms(name.text(), axioms, tokens.place(name));
        });
  }

  private void statements(Token opening) {
    hasStatements = true;
    untilClosed(opening, this::statement);
  }

  private void statement() {
    Place place = tokens.place(tokens.peek());
    TermTree left = term();
    if (tokens.at("->=")) {
      throw tokens.unsupported(tokens.peek(), "relative rules (->=)");
    } else if (tokens.accept("==")) {
      draft.equation(left, term(), place);
    } else {
      tokens.expect("->");
      draft.rule(left, term(), place);
    }
    if (tokens.at("|") && !tokens.peek().startsLine()) {
      throw tokens.unsupported(tokens.peek(), "conditional rules (|)");
    }
  }

  private TermTree term() {
    Token name = tokens.name("a term");
    if (name.is("|") && !tokens.at("(")) {
      throw tokens.unsupported(name, "conditional rules (|)");
    }
    return tokens.at("(") ? Trees.apply(name, tokens.list("(", this::term, ")")) : Trees.name(name);
  }
}
