package termwright.format;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import termwright.term.Axioms;

/** Reads the {@code .tw} format: one declaration, equation or rule a line. */
final class TwReader {
  static final Set<String> KEYWORDS =
      Set.of("vars", "ac", "comm", "assoc", "precedence", "weights");
  static final Map<String, Axioms> AXIOMS =
      Map.of("ac", Axioms.AC, "comm", Axioms.C, "assoc", Axioms.A);

  private final Tokens tokens;
  private final TwTermParser terms;
  private final Draft draft;

  private TwReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, TwTermParser.LEXICON);
    this.terms = TwTermParser.byLine(tokens);
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    draft.variables(TermReader::looksLikeVariable);
    TwReader reader = new TwReader(source, draft);
    while (!reader.tokens.atEnd()) {
      if (reader.atDeclaration()) {
        reader.declaration();
      } else {
        reader.statement();
      }
    }
  }

  /** A keyword is an ordinary name where it is applied, or is one side of a statement. */
  private boolean atDeclaration() {
    Token first = tokens.peek();
    if (!first.isWord() || !KEYWORDS.contains(first.text())) {
      return false;
    }
    Token second = tokens.after(first);
    return second.startsLine() || !(second.is("(") || second.is("=") || second.is("->"));
  }

  private void declaration() {
    Token keyword = tokens.next();
    Axioms axioms = AXIOMS.get(keyword.text());
    if (axioms != null) {
      names(name -> draft.axioms(name.text(), axioms, tokens.place(name)));
    } else if (keyword.is("vars")) {
      draft.variables(name -> false);
      draft.warnOfConstantsLikeVariables("vars");
      names(name -> draft.variable(name.text()));
    } else {
      HintReader hints = new HintReader(tokens.source(), keyword.end());
      draft.hints(keyword.is("weights") ? hints.weights() : hints.precedence());
      tokens.moveTo(tokens.source().endOfLine(keyword.end()));
    }
  }

  private void names(Consumer<Token> action) {
    while (terms.continues()) {
      if (!tokens.peek().isName() && !TwTermParser.isOperator(tokens.peek().text())) {
        throw tokens.expected("a name");
      }
      action.accept(tokens.next());
      if (terms.continues()) {
        tokens.accept(",");
      }
    }
  }

  private void statement() {
    Place place = tokens.place(tokens.peek());
    TermTree left = terms.term();
    terms.requireOnThisLine("'=' or '->'");
    if (tokens.at("->=")) {
      throw tokens.unsupported(tokens.peek(), "relative rules (->=)");
    }
    if (!tokens.at("=") && !tokens.at("->")) {
      throw tokens.expected("'=' or '->'");
    }
    Token sign = tokens.next();
    terms.requireOnThisLine("a term after " + sign.quoted());
    TermTree right = terms.term();
    if (terms.continues()) {
      throw tokens.at("if") || right.name().equals("|")
          ? tokens.unsupported(tokens.peek(), "conditional rules")
          : tokens.expected("the end of the line");
    }
    if (sign.is("->")) {
      draft.rule(left, right, place);
    } else {
      draft.equation(left, right, place);
    }
  }
}
