package termwright.format;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import termwright.format.Lexicon.Comment;
import termwright.problem.OrderHints;

/** Reads what a user fixes of an order, from a line of a {@code .tw} file or from an option. */
public final class HintReader {
  static final Pattern WORD = Pattern.compile("[^\\s>,=\"#()]++");

  private static final Lexicon LEXICON =
      new Lexicon(List.of(Comment.line("#")), "\"", true, WORD, Lexicon.NO_LONG_MARKS);

  private final Tokens tokens;
  private final int end;

  HintReader(Source source, int start, int end) {
    tokens = new Tokens(source, LEXICON);
    tokens.restrict(start, end);
    this.end = end;
  }

  /**
   * Reads chains such as {@code inv > * > 1, f > g}.
   *
   * @param origin what errors call the text, such as the name of its option
   */
  public static OrderHints precedence(String origin, String text) {
    return of(origin, text).precedence();
  }

  OrderHints precedence() {
    List<List<String>> chains = new ArrayList<>();
    while (hasMore()) {
      List<String> chain = new ArrayList<>();
      do {
        chain.add(name().text());
      } while (accept(">"));
      chains.add(chain);
      if (hasMore() && !accept(",")) {
        throw tokens.expected("'>' or ','");
      }
    }
    return new OrderHints(chains, Map.of());
  }

  /**
   * Reads weights such as {@code inv=0 *=1}, separated by spaces or commas.
   *
   * @param origin what errors call the text, such as the name of its option
   */
  public static OrderHints weights(String origin, String text) {
    return of(origin, text).weights();
  }

  OrderHints weights() {
    Map<String, Long> weights = new LinkedHashMap<>();
    while (hasMore()) {
      Token name = name();
      Long weight = accept("=") && hasMore() ? Longs.tryParse(tokens.next().text()) : null;
      if (weight == null || weight < 0) {
        throw tokens.error(
            name,
            "expected '=' and a weight after "
                + name.quoted()
                + ": a whole number from 0 to 2^63 - 1");
      }
      if (weights.put(name.text(), weight) != null) {
        throw tokens.error(name, name.quoted() + " has two weights");
      }
      accept(",");
    }
    return new OrderHints(List.of(), weights);
  }

  private static HintReader of(String origin, String text) {
    Source source = new Source(origin, text.replaceAll("\\R", " "));
    return new HintReader(source, 0, source.text().length());
  }

  private Token name() {
    if (!hasMore()) {
      throw tokens
          .source()
          .error(tokens.position(), "expected a symbol, found the end of the line");
    }
    Token name = tokens.name("a symbol");
    // What is a word here may be a mark in a term.
    return name.isWord()
        ? new Token(
            name.kind(), Tokens.asMark(name.text()), name.offset(), name.end(), name.startsLine())
        : name;
  }

  private boolean hasMore() {
    return tokens.peek().offset() < end;
  }

  private boolean accept(String mark) {
    return hasMore() && tokens.accept(mark);
  }
}
