package termwright.format.internal.proverif;

import java.util.Locale;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Tokens;

/** Tells ProVerif's typed front end from its untyped one. */
final class ProverifFrontEnd {
  private ProverifFrontEnd() {}

  /** The first declaration that only one of them has decides, and else the file's extension. */
  static boolean isTyped(Source source) {
    Tokens tokens = new Tokens(source, ProverifReader.LEXICON);
    while (!tokens.atEnd() && !tokens.at("process")) {
      switch (tokens.next().text()) {
        case "type", "const", "set", "def", "expand", "letfun", "event", "table", "channel" -> {
          return true;
        }
        case "data", "private" -> {
          return false;
        }
        case "fun" -> {
          return !tokens.after(tokens.peek()).is("/");
        }
        case "free" -> {
          return skipTo(tokens, ":");
        }
        case "param" -> {
          return !tokens.after(tokens.peek()).is("=");
        }
        default -> {
          if (skipTo(tokens, "forall")) {
            return true;
          }
        }
      }
    }
    return !source.name().toLowerCase(Locale.ROOT).endsWith(".pi");
  }

  /** Passes over the rest of a declaration, unless the token comes first. */
  private static boolean skipTo(Tokens tokens, String wanted) {
    while (!tokens.atEnd() && !tokens.accept(".")) {
      if (tokens.next().is(wanted)) {
        return true;
      }
    }
    return false;
  }
}
