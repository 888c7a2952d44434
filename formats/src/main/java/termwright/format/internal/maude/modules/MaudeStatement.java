package termwright.format.internal.maude.modules;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * A statement of a module, found but not yet read.
 *
 * @param end the offset of its final dot
 */
public record MaudeStatement(Source source, Token keyword, Kind kind, int end) {
  public static final Lexicon LEXICON =
      new Lexicon(
          List.of(new MaudeComment()),
          "\"",
          true,
          Pattern.compile("(?:`[()\\[\\]{},]|[^\\s()\\[\\]{},\"])++"),
          Lexicon.NO_LONG_MARKS);

  /** What a statement is, with the keywords that start it. They are read in this order. */
  public enum Kind {
    IMPORT("pr protecting inc including ex extending us using gb generated-by"),
    SORT("sort sorts"),
    SUBSORT("subsort subsorts"),
    OPERATOR("op ops"),
    VARIABLE("var vars"),
    EQUATION("eq"),
    CONDITIONAL_EQUATION("ceq cq"),
    MEMBERSHIP("mb cmb"),
    RULE("rl crl"),
    /** Classes, messages and strategies, which serve rules. */
    OTHER("class subclass subclasses msg msgs strat strats sd csd"),
    UNKNOWN("");

    private static final Map<String, Kind> BY_KEYWORD = new HashMap<>();

    static {
      for (Kind kind : values()) {
        Splitter.on(' ').split(kind.keywords).forEach(word -> BY_KEYWORD.put(word, kind));
      }
    }

    private final String keywords;

    Kind(String keywords) {
      this.keywords = keywords;
    }

    static Kind of(String keyword) {
      return BY_KEYWORD.getOrDefault(keyword, UNKNOWN);
    }
  }

  public Place place() {
    return source.at(keyword.offset());
  }

  /** The tokens between the keyword and the dot. */
  Tokens tokens() {
    Tokens tokens = new Tokens(source, LEXICON);
    tokens.restrict(keyword.end(), end);
    return tokens;
  }

  /** Reads a sort, with any parameters as in {@code List{Nat}}, or a kind as {@code [Nat]}. */
  static String sort(Tokens tokens) {
    if (tokens.at("[")) {
      Token opening = tokens.peek();
      List<String> members = tokens.list("[", () -> sort(tokens), "]");
      if (members.isEmpty()) {
        throw tokens.error(opening, "expected a sort in the brackets of a kind");
      }
      return kindOf(members.get(0));
    }
    return tokens.name("a sort").text() + parameters(tokens);
  }

  /** Reads the lists in braces that follow, and gives them without spaces. */
  static String parameters(Tokens tokens) {
    StringBuilder lists = new StringBuilder();
    while (tokens.at("{")) {
      lists
          .append('{')
          .append(String.join(",", tokens.list("{", () -> sort(tokens), "}")))
          .append('}');
    }
    return lists.toString();
  }

  static String kindOf(String sort) {
    return sort.startsWith("[") ? sort : "[" + sort + "]";
  }

  /** The sort itself, or the one by which a kind is named. */
  public static String member(String sortOrKind) {
    return sortOrKind.startsWith("[")
        ? sortOrKind.substring(1, sortOrKind.length() - 1)
        : sortOrKind;
  }

  static void requireEnd(Tokens tokens) {
    if (!tokens.atEnd()) {
      throw tokens.expected("the final dot");
    }
  }
}
