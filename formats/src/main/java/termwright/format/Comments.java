package termwright.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.Lexicon.Comment;
import termwright.problem.InputException;

/** Finds the comments of a text without reading it, whatever its format. */
final class Comments {
  private static final Pattern WST_COMMENT = Pattern.compile("\\(\\s*+COMMENT\\b");

  /** Further into a line of a {@code .tw} file, these marks may be operators. */
  private static final Pattern COMMENT_LINE = Pattern.compile("\\h*+(//|%|--\\s)");

  private Comments() {}

  /** The text with spaces for its comments, up to one that is never closed. */
  static String blanked(Source source) {
    char[] text = source.text().toCharArray();
    Lexicon lexicon = lexicon(Detection.of(source));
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

  private static Lexicon lexicon(Format format) {
    return switch (format) {
      case TW ->
          new Lexicon(
              List.of(Comment.line("#"), Comments::endOfCommentLine),
              "\"",
              true,
              TwTermParser.WORD,
              Lexicon.NO_LONG_MARKS);
      case ARI -> AriReader.LEXICON;
      case XML -> withOnly(Comment.block("<!--", "-->"), Comment.block("<comment", "</comment>"));
      case WST -> withOnly(Comments::endOfSection);
      case FVPGEN -> FvpgenReader.LEXICON;
      case MAUDE -> MaudeModule.LEXICON;
      case TAMARIN -> TamarinReader.LEXICON;
      case PROVERIF -> ProverifReader.LEXICON;
      case TPTP -> TptpTermParser.LEXICON;
    };
  }

  private static Lexicon withOnly(Comment... comments) {
    return new Lexicon(List.of(comments), "", false, TwTermParser.WORD, Lexicon.NO_LONG_MARKS);
  }

  private static int endOfCommentLine(Source source, int start) {
    int lineStart = source.offset(source.line(start), 1);
    Matcher mark = COMMENT_LINE.matcher(source.text()).region(lineStart, source.text().length());
    return mark.lookingAt() ? source.endOfLine(start) : start;
  }

  private static int endOfSection(Source source, int start) {
    String text = source.text();
    return WST_COMMENT.matcher(text).region(start, text.length()).lookingAt()
        ? Comment.nesting("(", ")").end(source, start)
        : start;
  }
}
