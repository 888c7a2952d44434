package termwright.format.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import termwright.problem.InputException;

/** The tokens of a source, scanned on demand, with the steps that every parser takes. */
public final class Tokens {
  private static final Map<String, String> ASCII_SPELLINGS =
      Map.of("→", "->", "⟶", "->", "−", "-", "–", "-", "≈", "=", "≠", "!=");

  private final Source source;
  private final String text;
  private final Lexicon lexicon;
  private final Matcher word;
  private final Matcher mark;
  private final Map<String, String> spellings = new HashMap<>();
  private @Nullable Token ahead;
  private int position;
  private int limit;
  private int depth;

  public Tokens(Source source, Lexicon lexicon) {
    this.source = source;
    this.text = source.text();
    this.limit = text.length();
    this.lexicon = lexicon;
    this.word = lexicon.word().matcher(text);
    this.mark = lexicon.mark().matcher(text);
  }

  public Source source() {
    return source;
  }

  /** Returns the offset just after the last token taken. */
  public int position() {
    return position;
  }

  public void moveTo(int offset) {
    position = offset;
    ahead = null;
  }

  /** Moves to {@code start}, and lets the input end at {@code end}. */
  public void restrict(int start, int end) {
    moveTo(start);
    limit = end;
  }

  /** Like {@link #restrict}, after a parser has given up inside brackets. */
  public void restart(int start, int end) {
    restrict(start, end);
    depth = 0;
  }

  public Token peek() {
    if (ahead == null) {
      ahead = scan(position);
    }
    return ahead;
  }

  /** Returns the token that follows another, without taking either. */
  public Token after(Token token) {
    return scan(token.end());
  }

  public Token next() {
    Token token = peek();
    moveTo(token.end());
    return token;
  }

  public boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  public boolean at(String spelling) {
    return peek().is(spelling);
  }

  public boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      next();
    }
    return found;
  }

  public Token expect(String spelling) {
    if (!at(spelling)) {
      throw expected("'" + spelling + "'");
    }
    return next();
  }

  /** Takes a word or a quoted text. */
  public Token name(String what) {
    if (!peek().isName()) {
      throw expected(what);
    }
    return next();
  }

  public int arity() {
    Token number = name("an arity");
    return Limits.arity(number.text(), place(number));
  }

  /** Takes an opening bracket, within the limit on depth. */
  public Token open(String bracket) {
    Token token = expect(bracket);
    descend(token);
    return token;
  }

  /** Takes the bracket that closes {@code opening}. */
  public void close(Token opening, String bracket) {
    if (atEnd()) {
      throw error(opening, "this " + opening.quoted() + " is never closed");
    }
    if (!accept(bracket)) {
      int line = source.line(opening.offset());
      boolean far = line != source.line(peek().offset());
      throw expected("'" + bracket + "'" + (far ? " for the bracket in line " + line : ""));
    }
    ascend();
  }

  /** Counts one more level of a recursive parser. */
  public void descend(Token at) {
    if (++depth > Limits.DEPTH) {
      throw Limits.tooDeep(place(at));
    }
  }

  public void ascend() {
    depth--;
  }

  /** Reads a list in brackets, separated by commas and possibly empty. */
  public <T> List<T> list(String open, Supplier<T> element, String close) {
    Token opening = expect(open);
    List<T> elements = new ArrayList<>(2);
    if (accept(close)) {
      return elements;
    }
    descend(opening);
    do {
      elements.add(element.get());
    } while (accept(","));
    close(opening, close);
    return elements;
  }

  /** Skips to just after the bracket that closes {@code opening}, which was the last taken. */
  public void skipGroup(Token opening, String close) {
    for (int open = 1; open > 0; ) {
      if (atEnd()) {
        throw error(opening, "this " + opening.quoted() + " is never closed");
      }
      Token token = next();
      open += token.is(opening.text()) ? 1 : token.is(close) ? -1 : 0;
    }
  }

  public Place place(Token token) {
    return source.at(token.offset());
  }

  public InputException error(Token token, String cause) {
    return source.error(token.offset(), cause);
  }

  public InputException unsupported(Token token, String feature) {
    return place(token).unsupported(feature);
  }

  public InputException expected(String what) {
    return source.error(
        atEnd() ? position : peek().offset(), "expected " + what + ", found " + peek().quoted());
  }

  private Token scan(int from) {
    int start = skipBlanks(source, lexicon.comments(), from);
    boolean startsLine = from == 0 || (start > from && source.endOfLine(from) < start);
    if (start >= limit) {
      return new Token(Token.Kind.END, "", start, start, true);
    }
    char first = text.charAt(start);
    if (first == '(' || first == ')' || first == ',') {
      String bracket = first == '(' ? "(" : first == ')' ? ")" : ",";
      return new Token(Token.Kind.MARK, bracket, start, start + 1, startsLine);
    }
    if (lexicon.quotes().indexOf(first) >= 0) {
      return quoted(start, startsLine);
    }
    if (word.region(start, limit).lookingAt()) {
      return new Token(Token.Kind.WORD, spelling(start, word.end()), start, word.end(), startsLine);
    }
    int end =
        mark.region(start, limit).lookingAt() ? mark.end() : text.offsetByCodePoints(start, 1);
    return new Token(Token.Kind.MARK, asMark(spelling(start, end)), start, end, startsLine);
  }

  /** Returns the ASCII spelling of a typeset mark. Words stay as they are, so no two become one. */
  public static String asMark(String written) {
    return ASCII_SPELLINGS.getOrDefault(written, written);
  }

  /** Returns one string for all occurrences of a name, which keeps large trees small. */
  private String spelling(int start, int end) {
    String written = text.substring(start, end);
    String known = spellings.putIfAbsent(written, written);
    return known == null ? written : known;
  }

  /** Returns the first offset, from {@code from} on, that is neither white space nor a comment. */
  public static int skipBlanks(Source source, List<Lexicon.Comment> comments, int from) {
    String text = source.text();
    int at = from;
    int before;
    do {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      before = at;
      for (int i = 0; at == before && i < comments.size(); i++) {
        at = comments.get(i).end(source, at);
      }
    } while (at > before);
    return at;
  }

  private Token quoted(int start, boolean startsLine) {
    char quote = text.charAt(start);
    int end = source.endOfLine(start);
    StringBuilder content = new StringBuilder();
    for (int at = start + 1; at < end; at++) {
      char c = text.charAt(at);
      if (c == quote) {
        return new Token(Token.Kind.QUOTED, content.toString(), start, at + 1, startsLine);
      }
      content.append(c == '\\' && lexicon.escapes() && at + 1 < end ? text.charAt(++at) : c);
    }
    throw source.error(
        start, "the quotation that starts with " + quote + " is not closed on its line");
  }
}
