package termwright.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import termwright.format.internal.text.Comments;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Source;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** Reads a problem that was typed on one line, in which a semicolon may stand for a line end. */
final class InlineProblem {
  private static final LazyPattern QUOTATION_OR_SEMICOLON =
      new LazyPattern("\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|;");

  private InlineProblem() {}

  static Problem read(String name, String text, ReadOptions options) {
    Source whole = new Source(name, text);
    if (text.indexOf(';') < 0) {
      return Problems.read(whole, options, List.of());
    }
    Source lines = new Source(name, withLineEnds(text));
    Optional<Problem> unsplit = ifValid(whole, options);
    if (unsplit.isEmpty()) {
      return Problems.read(lines, options, List.of());
    }
    // A list of names swallows what follows it, as in "ac +; comm f", and so does a comment.
    int swallowed =
        unsplit.get().statements().isEmpty() ? whole.text().indexOf(';') : inFinalComment(whole);
    if (swallowed < 0) {
      return unsplit.get();
    }
    String cause = "this ';' ends no line, since the text would then not parse";
    return ifValid(lines, options)
        .orElseGet(
            () -> Problems.read(whole, options, List.of(whole.at(swallowed).warning(cause))));
  }

  private static String withLineEnds(String text) {
    return QUOTATION_OR_SEMICOLON
        .matcher(text)
        .replaceAll(
            found -> found.group().equals(";") ? "\n" : Matcher.quoteReplacement(found.group()));
  }

  /** The offset of a semicolon, or -1. A text that has line ends closes its comments by those. */
  private static int inFinalComment(Source source) {
    if (source.text().strip().contains("\n")) {
      return -1;
    }
    String uncommented = Comments.blanked(source, Detection.lexicon(source)).stripTrailing();
    return source.text().indexOf(';', uncommented.length());
  }

  private static Optional<Problem> ifValid(Source source, ReadOptions options) {
    try {
      return Optional.of(Problems.read(source, options, List.of()));
    } catch (InputException invalid) {
      return Optional.empty();
    }
  }
}
