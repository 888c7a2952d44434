package termwright.format.internal.tw;

import static termwright.format.internal.text.Limits.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;

/**
 * Skips the comments of other languages in a {@code .tw} file. Their marks can be operators too, so
 * what could be a part of the theory is not skipped in silence.
 */
final class TwComments {
  /** Where a comment stands. */
  enum Position {
    OWN_LINE,
    AFTER_A_TERM,
    AFTER_A_FINAL_MARK
  }

  private record Skipped(Token mark, String text, Position position) {}

  /** No term starts with two words. */
  private static final LazyPattern PROSE =
      new LazyPattern(
          "[^\\p{L}\\p{N}(]*+(?:[aAI]|\\p{L}[\\p{L}\\p{N}'’_-]++[:,.]?)\\h++[\"\\p{L}\\p{N}]");

  /** A parenthesis without a space before it, or with a comma in it, holds arguments. */
  private static final LazyPattern ARGUMENTS =
      new LazyPattern("\\(|\\h++\\((?:[^(),]|\\([^()]*+\\))*+,");

  private final Source source;
  private final List<Skipped> skipped = new ArrayList<>();
  private final Map<Integer, Integer> ends = new HashMap<>();

  TwComments(Source source) {
    this.source = source;
  }

  /** The end of each comment that was skipped so far, by its start. */
  Map<Integer, Integer> ends() {
    return ends;
  }

  /** Whether the mark at the start of a line is the root of a left side, as in {@code %(x, y)}. */
  boolean startsStatement(Token mark) {
    String rest = source.text().substring(mark.end(), source.endOfLine(mark.offset()));
    return !mark.text().startsWith("/*")
        && ARGUMENTS.matcher(rest).lookingAt()
        && TwLayout.hasSign(rest);
  }

  /** Returns where the comment that starts with this mark ends. */
  int skip(Token mark, Position position) {
    int start = mark.offset();
    int end =
        Math.max(
            Comment.block("/*", "*/").end(source, start),
            Comment.block("(*", "*)").end(source, start));
    if (end == start) {
      end = source.endOfLine(start);
      skipped.add(new Skipped(mark, source.text().substring(start, end), position));
    }
    ends.put(start, end);
    return end;
  }

  /** Refuses the comments that are more likely none, and warns of those that may be none. */
  void judge(TwOperators operators, Draft draft) {
    for (Skipped comment : skipped) {
      Token mark = comment.mark();
      boolean operator =
          !mark.is("-") && (operators.occurs(mark.text()) || operators.hasAxioms(mark.text()));
      boolean prose = PROSE.matcher(comment.text()).lookingAt();
      if (operator && !prose && comment.position() == Position.AFTER_A_TERM) {
        throw source.error(
            mark.offset(),
            mark.quoted()
                + " is an operator in this file, but the line is no statement with it; add"
                + " parentheses, or write # if a comment is meant");
      }
      boolean doubtful =
          switch (comment.position()) {
            case AFTER_A_TERM -> operator || !prose;
            case AFTER_A_FINAL_MARK -> operator && !prose;
            // A semicolon may also separate statements.
            case OWN_LINE ->
                !prose
                    && !comment.text().strip().equals(mark.text())
                    && (operator || (mark.is(";") && TwLayout.hasSign(comment.text())));
          };
      if (doubtful) {
        draft.warn(
            source.at(mark.offset()),
            quote(comment.text())
                + " is skipped as a comment; start it with #, or if it is none, "
                + (comment.position() == Position.AFTER_A_TERM
                    ? "add parentheses"
                    : "give each statement a line of its own"));
      }
    }
  }
}
