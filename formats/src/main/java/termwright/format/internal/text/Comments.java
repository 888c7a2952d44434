package termwright.format.internal.text;

import termwright.problem.InputException;

/** Finds the comments of a text without reading it, whatever its format. */
public final class Comments {
  private Comments() {}

  /** The text with spaces for its comments, up to one that is never closed. */
  public static String blanked(Source source, Lexicon lexicon) {
    char[] text = source.text().toCharArray();
    Tokens tokens = new Tokens(source, lexicon);
    try {
      for (int at = 0; at < text.length; at = endOfToken(tokens, at)) {
        for (int end = Tokens.skipBlanks(source, lexicon.comments(), at); at < end; at++) {
          text[at] = text[at] == '\n' ? '\n' : ' ';
        }
      }
      return new String(text);
    } catch (InputException unclosed) {
      return new String(text);
    }
  }

  /** Prose that a reader skips may have an apostrophe, which then takes the rest of its line. */
  private static int endOfToken(Tokens tokens, int start) {
    tokens.moveTo(start);
    try {
      return tokens.next().end();
    } catch (InputException unclosed) {
      return tokens.source().endOfLine(start);
    }
  }
}
