package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Where the sides of a {@code .tw} statement stand, if it is not simply two terms around {@code =}
 * or {@code ->}. Most other signs and final marks are operators too, so only the whole line tells.
 *
 * @param signs the signs outside parentheses; other spellings count only without a usual one
 * @param end where the last side ends
 * @param next where what follows the statement starts
 * @param remark whether the mark of a foreign comment stands at {@code next}
 */
record TwLayout(List<Token> signs, int end, int next, boolean remark) {
  static final Set<String> FINAL_MARKS = Set.of(".", ";", ",");

  /** The marks that start a comment in other languages. */
  static final LazyPattern REMARK = new LazyPattern("//|%|/\\*|\\(\\*++\\s|(?<!\\S)--(?!>)|\\*{3}");

  private static final String ARROWS = "-->|==?>|~>|[−–—]>|[⇒⟹↦⟼⇝]";
  private static final LazyPattern ARROW = new LazyPattern("->|" + ARROWS);
  private static final LazyPattern USUAL_SIGN = new LazyPattern("->|[=→⟶≈]");
  private static final LazyPattern OTHER_SIGN =
      new LazyPattern(
          "(?:" + ARROWS + "|===?|:=|<[-=]>|[≡≅≃≔↔⟷⇔＝])(?!" + Spelling.JOINING_MARK + ")");

  /** Scans the statement at the tokens' position, up to a remark after its sign if asked to. */
  static TwLayout of(Tokens tokens, boolean upToRemark) {
    List<Token> usual = new ArrayList<>();
    List<Token> others = new ArrayList<>();
    Token last = null;
    int depth = 0;
    while (!tokens.atEnd() && (last == null || depth > 0 || !tokens.peek().startsLine())) {
      Token token = tokens.peek();
      if (depth == 0 && token.kind() == Token.Kind.MARK) {
        if (upToRemark
            && usual.size() + others.size() > 0
            && at(REMARK.get(), token, tokens) != null) {
          return of(usual.isEmpty() ? others : usual, last, token.offset(), true);
        }
        String other = at(OTHER_SIGN.get(), token, tokens);
        if (other != null) {
          token =
              new Token(
                  token.kind(), other, token.offset(), token.offset() + other.length(), false);
          others.add(token);
        } else if (isUsual(token)) {
          usual.add(token);
        }
      }
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      tokens.moveTo(token.end());
      last = token;
    }
    return of(usual.isEmpty() ? others : usual, last, tokens.position(), false);
  }

  private static TwLayout of(List<Token> signs, @Nullable Token last, int next, boolean remark) {
    boolean marked = last != null && FINAL_MARKS.stream().anyMatch(last::is);
    return new TwLayout(signs, last != null && marked ? last.offset() : next, next, remark);
  }

  /** Returns the text that a pattern matches from the start of a token on. */
  static @Nullable String at(Pattern pattern, Token token, Tokens tokens) {
    Matcher matcher = tokens.source().matcher(pattern, token.offset());
    return matcher.lookingAt() ? matcher.group() : null;
  }

  /** Whether a text has any spelling of the sign of a statement. */
  static boolean hasSign(String text) {
    return USUAL_SIGN.matcher(text).find() || OTHER_SIGN.matcher(text).find();
  }

  static boolean isUsual(Token sign) {
    return sign.is("=") || sign.is("->");
  }

  static boolean isArrow(Token sign) {
    return ARROW.matcher(sign.text()).matches();
  }

  boolean hasFinalMark() {
    return end < next;
  }

  /** Whether there is nothing here that the plain syntax lacks. */
  boolean isPlain() {
    return signs.isEmpty() || (signs.size() == 1 && isUsual(signs.get(0)) && !hasFinalMark());
  }
}
