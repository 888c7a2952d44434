package termwright.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.ari.AriReader;
import termwright.format.internal.fvpgen.FvpgenReader;
import termwright.format.internal.maude.MaudeModule;
import termwright.format.internal.proverif.ProverifReader;
import termwright.format.internal.tamarin.TamarinReader;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.tptp.TptpTermParser;

/** Knows the comments and quotations of each format. */
final class Lexicons {
  private static final Pattern WST_COMMENT = Pattern.compile("\\(\\s*+COMMENT\\b");

  /** Further into a line of a {@code .tw} file, these marks may be operators. */
  private static final Pattern COMMENT_LINE = Pattern.compile("\\h*+(//|%|--\\s)");

  private Lexicons() {}

  static Lexicon of(Source source) {
    return switch (Detection.of(source)) {
      case TW ->
          new Lexicon(
              List.of(Comment.line("#"), Lexicons::endOfCommentLine),
              "\"",
              true,
              Spelling.WORD,
              Lexicon.NO_LONG_MARKS);
      case ARI -> AriReader.LEXICON;
      case XML -> withOnly(Comment.block("<!--", "-->"), Comment.block("<comment", "</comment>"));
      case WST -> withOnly(Lexicons::endOfSection);
      case FVPGEN -> FvpgenReader.LEXICON;
      case MAUDE -> MaudeModule.LEXICON;
      case TAMARIN -> TamarinReader.LEXICON;
      case PROVERIF -> ProverifReader.LEXICON;
      case TPTP -> TptpTermParser.LEXICON;
    };
  }

  private static Lexicon withOnly(Comment... comments) {
    return new Lexicon(List.of(comments), "", false, Spelling.WORD, Lexicon.NO_LONG_MARKS);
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
