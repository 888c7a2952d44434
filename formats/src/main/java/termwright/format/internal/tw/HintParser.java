package termwright.format.internal.tw;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.OrderHints;

/** Parses a precedence or weights, which fill a stretch of a source. */
public final class HintParser {
  static final Pattern WORD = Pattern.compile("[^\\s>,=\"#()]++");

  private static final Lexicon LEXICON =
      new Lexicon(List.of(Comment.line("#")), "\"", true, WORD, Lexicon.NO_LONG_MARKS);

  private final Tokens tokens;
  private final int end;

  public HintParser(Source source, int start, int end) {
    tokens = new Tokens(source, LEXICON);
    tokens.restrict(start, end);
    this.end = end;
  }

  public OrderHints precedence() {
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

  public OrderHints weights() {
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
