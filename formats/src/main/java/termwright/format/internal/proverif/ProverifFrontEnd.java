package termwright.format.internal.proverif;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/** Tells how ProVerif treats types in a model, which must be known before its first equation. */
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

  /** The setting that turns off {@code ignoreTypes}, if the last one of these files does. */
  static Optional<Place> keepsTypes(List<Source> sources) {
    Optional<Place> setting = Optional.empty();
    for (Source source : sources) {
      Tokens tokens = new Tokens(source, ProverifReader.LEXICON);
      for (boolean more = source.text().contains("ignoreTypes"); more && !tokens.atEnd(); ) {
        Token name = tokens.next().is("set") ? tokens.peek() : null;
        if (name != null && tokens.accept("ignoreTypes") && tokens.accept("=")) {
          setting =
              Stream.of("true", "all", "yes").anyMatch(tokens::at)
                  ? Optional.empty()
                  : Optional.of(tokens.place(name));
        }
      }
    }
    return setting;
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
