package termwright.format.internal.maude.modules;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/** The tokens of a term, in which a variable with its sort, such as {@code L:List{Nat}}, is one. */
public final class TermTokens {
  private TermTokens() {}

  /** Takes all tokens that are left. */
  public static List<Token> all(Tokens tokens) {
    List<Token> all = new ArrayList<>();
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      String text = token.text();
      if (token.isWord() && tokens.peek().offset() == token.end() && text.length() > 1) {
        if (text.endsWith(":") && tokens.at("[")) {
          text += group(tokens, "]").replaceFirst(",[^{}]*]$", "]");
        }
        while (tokens.at("{")
            && tokens.peek().offset() == tokens.position()
            && text.matches("(.+:|\\.).+")) {
          text += group(tokens, "}");
        }
      }
      all.add(
          text.equals(token.text())
              ? token
              : new Token(
                  Token.Kind.WORD, text, token.offset(), tokens.position(), token.startsLine()));
    }
    return all;
  }

  private static String group(Tokens tokens, String close) {
    Token opening = tokens.next();
    tokens.skipGroup(opening, close);
    return CharMatcher.whitespace()
        .removeFrom(tokens.source().text().substring(opening.offset(), tokens.position()));
  }
}
