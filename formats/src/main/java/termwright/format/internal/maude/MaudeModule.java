package termwright.format.internal.maude;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/** Finds the module of a Maude file that commands would refer to, and splits it into statements. */
final class MaudeModule {
  static final Lexicon LEXICON =
      new Lexicon(
          List.of(new MaudeComment()),
          "\"",
          true,
          Pattern.compile("(?:`[()\\[\\]{},]|[^\\s()\\[\\]{},\"])++"),
          Lexicon.NO_LONG_MARKS);
  private static final Set<String> STARTS = Set.of("fmod", "mod", "fth", "th", "omod", "smod");
  private static final Set<String> ENDS =
      Set.of("endfm", "endm", "endfth", "endth", "endom", "endsm");
  static final Set<String> KEYWORDS =
      Set.of(
          "sort",
          "sorts",
          "subsort",
          "subsorts",
          "op",
          "ops",
          "var",
          "vars",
          "eq",
          "ceq",
          "cq",
          "mb",
          "cmb",
          "rl",
          "crl",
          "pr",
          "protecting",
          "inc",
          "including",
          "ex",
          "extending",
          "us",
          "using",
          "gb",
          "generated-by",
          "class",
          "subclass",
          "subclasses",
          "msg",
          "msgs",
          "strat",
          "strats",
          "sd",
          "csd");

  /** The offsets between which a statement stands, without its final dot. */
  record Span(int start, int end) {}

  private MaudeModule() {}

  /** Returns the statements of the last module. */
  static List<Span> statements(Tokens tokens, Draft draft) {
    List<Token> names = new ArrayList<>();
    List<Span> statements = List.of();
    boolean parameterized = false;
    while (!tokens.atEnd() && !(tokens.at("eof") && tokens.peek().startsLine())) {
      Token keyword = tokens.next();
      if (keyword.isWord() && STARTS.contains(keyword.text())) {
        Token next = tokens.after(tokens.peek());
        if (next.is("is") || next.is("{")) {
          names.add(tokens.next());
          parameterized = tokens.next().is("{");
          statements = body(tokens, keyword);
        }
      }
    }
    if (names.isEmpty()) {
      throw tokens.source().error(0, "there is no module: expected 'fmod NAME is'");
    }
    Token name = names.get(names.size() - 1);
    if (parameterized) {
      throw tokens.unsupported(name, "parameterized modules");
    }
    if (names.size() > 1) {
      draft.warn(
          tokens.place(name),
          "of " + names.size() + " modules only the last, " + name.quoted() + ", is read");
    }
    return statements;
  }

  private static List<Span> body(Tokens tokens, Token header) {
    List<Span> statements = new ArrayList<>();
    int start = tokens.peek().offset();
    while (!isIn(ENDS, tokens.peek())) {
      if (tokens.atEnd()) {
        throw tokens.error(header, "this module is never ended");
      }
      Token token = tokens.next();
      // A dot may be an operator too; it ends a statement only if another one follows.
      if (token.isWord()
          && token.text().endsWith(".")
          && (isIn(KEYWORDS, tokens.peek()) || isIn(ENDS, tokens.peek()))) {
        statements.add(new Span(start, token.end() - 1));
        start = tokens.peek().offset();
      }
    }
    if (start != tokens.next().offset()) {
      throw tokens.source().error(start, "this statement has no final dot");
    }
    return statements;
  }

  private static boolean isIn(Set<String> words, Token token) {
    return token.isWord() && words.contains(token.text());
  }
}
