package termwright.format.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How a format splits text into tokens. Any character that starts nothing else is a mark.
 *
 * @param quotes the characters that open and close quoted text, which ends on its line
 * @param escapes whether a backslash in quoted text makes the next character plain
 * @param mark the marks of more than one character
 */
public record Lexicon(
    List<Comment> comments, String quotes, boolean escapes, Pattern word, Pattern mark) {
  /** A pattern for formats in which every mark is one character. */
  public static final Pattern NO_LONG_MARKS = Pattern.compile("(?!)");

  /** A lexicon that only serves to find comments, in a format without quotations. */
  public static Lexicon withOnly(Comment... comments) {
    return new Lexicon(List.of(comments), "", false, Spelling.WORD, NO_LONG_MARKS);
  }

  /** One kind of comment. */
  @FunctionalInterface
  public interface Comment {
    /** Returns where the comment at {@code start} ends, or {@code start} if there is none. */
    int end(Source source, int start);

    static Comment line(String open) {
      return new LineComment(open);
    }

    static Comment block(String open, String close) {
      return new BlockComment(open, close);
    }

    static Comment nesting(String open, String close) {
      return new NestingComment(open, close);
    }
  }

  // These are no lambdas, since the class data archive would lack them here, which slows the start.

  private record LineComment(String open) implements Comment {
    @Override
    public int end(Source source, int start) {
      return source.text().startsWith(open, start) ? source.endOfLine(start) : start;
    }
  }

  private record BlockComment(String open, String close) implements Comment {
    @Override
    public int end(Source source, int start) {
      if (!source.text().startsWith(open, start)) {
        return start;
      }
      int end = source.text().indexOf(close, start + open.length());
      if (end < 0) {
        throw source.error(start, "this comment is never closed");
      }
      return end + close.length();
    }
  }

  private record NestingComment(String open, String close) implements Comment {
    @Override
    public int end(Source source, int start) {
      String text = source.text();
      int depth = 0;
      int at = start;
      do {
        if (text.startsWith(open, at)) {
          depth++;
          at += open.length();
        } else if (depth == 0) {
          return start;
        } else if (text.startsWith(close, at)) {
          depth--;
          at += close.length();
        } else if (++at > text.length()) {
          throw source.error(start, "this comment is never closed");
        }
      } while (depth > 0);
      return at;
    }
  }
}
