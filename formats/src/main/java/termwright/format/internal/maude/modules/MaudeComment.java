package termwright.format.internal.maude.modules;

import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;

/** A comment runs to the end of its line, or if a parenthesis follows, to the matching one. */
public final class MaudeComment implements Comment {
  @Override
  public int end(Source source, int start) {
    String text = source.text();
    if (!text.startsWith("---", start) && !text.startsWith("***", start)) {
      return start;
    }
    int at = start + 3;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
    return text.startsWith("(", at)
        ? Comment.nesting("(", ")").end(source, at)
        : source.endOfLine(start);
  }
}
