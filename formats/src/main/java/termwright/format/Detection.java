package termwright.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.tw.TwReader;
import termwright.problem.InputException;

/**
 * Tells formats apart by how a text starts once its comments are skipped. No sign is the start of a
 * valid {@code .tw} file. The extension only settles what the content leaves open, which decides
 * whose error message a wrong file gets.
 */
final class Detection {
  private static final int HEAD = 1 << 12;

  private Detection() {}

  static Format of(Source source) {
    String text = source.text();
    return byStart(head(source, Comment::nesting))
        .or(() -> byStart(head(source, Comment::block)))
        .or(() -> Format.first(format -> format.recognizesLine(text)))
        .or(() -> byComment(source))
        .or(() -> Format.ofFileName(source.name()).filter(format -> !isTw(source)))
        .orElse(Format.TW);
  }

  static Lexicon lexicon(Source source) {
    return of(source).definition().lexicon();
  }

  private static Optional<Format> byStart(String head) {
    return Format.first(format -> format.recognizesStart(head));
  }

  /** People bring their habits of commenting to any file, so the extension counts for more. */
  private static Optional<Format> byComment(Source source) {
    return Format.first(format -> format.recognizesComment(source.text()))
        .map(
            style ->
                Format.ofFileName(source.name()).orElseGet(() -> isTw(source) ? Format.TW : style));
  }

  private static boolean isTw(Source source) {
    if (Format.ofFileName(source.name()).equals(Optional.of(Format.TW))) {
      return true;
    }
    try {
      TwReader.read(source, new Draft(source, List.of()));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the start of the text after its comments, whose blocks nest in some formats only. */
  private static String head(Source source, BiFunction<String, String, Comment> block) {
    List<Comment> comments = new ArrayList<>();
    for (String mark : List.of("#", ";", "%", "//")) {
      comments.add(Comment.line(mark));
    }
    for (Format format : Format.values()) {
      comments.addAll(format.definition().unusualComments());
    }
    comments.add(block.apply("/*", "*/"));
    comments.add(block.apply("(*", "*)"));
    try {
      int start = Tokens.skipBlanks(source, comments, 0);
      return source.text().substring(start, Math.min(source.text().length(), start + HEAD));
    } catch (InputException unclosed) {
      return "";
    }
  }
}
