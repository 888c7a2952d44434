package termwright.format.internal.maude.modules;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.internal.text.Token;

/**
 * An equation, split into its parts. Its sides are parsed later, with the grammar of its module.
 *
 * @param label empty if none stands before the sides
 * @param sides the tokens of both sides with the sign between them, and of any condition
 * @param attributes by keyword, with what follows it as written
 */
public record MaudeEquation(
    MaudeStatement statement, String label, List<Token> sides, Map<String, String> attributes) {
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "variant",
          "label",
          "metadata",
          "print",
          "owise",
          "otherwise",
          "nonexec",
          "narrowing",
          "dnt");

  public static MaudeEquation of(MaudeStatement statement) {
    List<Token> all = TermTokens.all(statement.tokens());
    boolean labelled =
        all.size() > 4 && all.get(0).is("[") && all.get(2).is("]") && all.get(3).is(":");
    int end = all.size();
    int open = Iterables.indexOf(Lists.reverse(all), token -> token.is("["));
    if (open > 1 && all.get(end - 1).is("]") && isAttribute(all.get(end - open))) {
      end -= open + 1;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    String keyword = "";
    for (Token token :
        end == all.size() ? List.<Token>of() : all.subList(end + 1, all.size() - 1)) {
      if (isAttribute(token) && !(keyword.equals("label") && "".equals(attributes.get(keyword)))) {
        keyword = token.text();
        attributes.put(keyword, "");
      } else {
        attributes.merge(
            keyword,
            " " + statement.source().text().substring(token.offset(), token.end()),
            String::concat);
      }
    }
    return new MaudeEquation(
        statement,
        labelled ? all.get(1).text() : "",
        all.subList(labelled ? 4 : 0, end),
        attributes);
  }

  private static boolean isAttribute(Token token) {
    return token.isWord() && ATTRIBUTES.contains(token.text());
  }

  public boolean isVariant() {
    return attributes.containsKey("variant");
  }

  /** Whether Maude-NPA unifies modulo this equation by an algorithm of its own. */
  public boolean hasOwnUnification() {
    return " \"builtin-unify\"".equals(attributes.get("metadata"));
  }

  public boolean servesUnification() {
    return hasOwnUnification() || (isVariant() && counts());
  }

  /** Whether it is a part of the equational theory. */
  public boolean counts() {
    return !attributes.containsKey("nonexec") || hasOwnUnification();
  }

  boolean isPlain() {
    return Set.of("variant", "label", "metadata").containsAll(attributes.keySet());
  }

  /** Refuses an equation that is no rewrite rule. */
  public void requireUnconditional() {
    if (statement.kind() != MaudeStatement.Kind.EQUATION) {
      throw statement
          .place()
          .unsupported("conditional equations (" + statement.keyword().quoted() + ")");
    }
    for (String otherwise : List.of("owise", "otherwise")) {
      if (attributes.containsKey(otherwise)) {
        throw statement.place().unsupported("equations marked '" + otherwise + "'");
      }
    }
  }

  /** The tokens before the first sign of equality that is in no parentheses. */
  public List<Token> leftSide() {
    int depth = 0;
    for (int i = 0; i < sides.size(); i++) {
      depth += sides.get(i).is("(") ? 1 : sides.get(i).is(")") ? -1 : 0;
      if (depth == 0 && sides.get(i).is("=")) {
        return sides.subList(0, i);
      }
    }
    return sides;
  }
}
