package termwright.format;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.maude.MaudeModule;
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
  private record Sign(Format format, Pattern pattern) {
    Sign(Format format, String regex) {
      this(format, Pattern.compile(regex));
    }
  }

  private static final int HEAD = 1 << 12;
  private static final String TAMARIN_THEORY = "theory\\s++\\w";
  private static final String MAUDE_MODULE = "\\(?\\h*+(f?mod|f?th|[os]mod)\\s++\\S++\\s++is\\s";

  private static final List<Sign> STARTS =
      List.of(
          new Sign(Format.TW, "(vars|ac|comm|assoc|precedence|weights)\\s"),
          new Sign(Format.XML, "<[?!]|<\\w+[\\s>/]"),
          new Sign(Format.ARI, "\\(\\s*(format|fun|rule|meta-info)\\s+[\\w|]|\\(fun \\S+ \\d+[ )]"),
          new Sign(
              Format.WST,
              "\\(\\s*(VAR|RULES|THEORY|COMMENT|STRATEGY|CONDITIONTYPE|SIG|FUN)[\\s)(]"),
          new Sign(
              Format.TAMARIN, TAMARIN_THEORY + "|(builtins|functions|equations)\\s*(:\\s|\\[)"),
          new Sign(Format.MAUDE, MAUDE_MODULE + "|set\\s+(include|show|print|protect)\\s"),
          new Sign(
              Format.TPTP, "include\\(\\s*'|(cnf|fof|tff|thf|tcf)\\([^,()]+,\\s*\\w+\\s*,(?!.*->)"),
          new Sign(Format.FVPGEN, "\\w+\\s*/\\s*\\d+\\s*(\\[|\\.\\s)|===\\s"),
          new Sign(
              Format.PROVERIF,
              "(type|fun|free|const|set|equation|reduc|query|event|let|letfun|def|expand|table|pred"
                  + "|channel|process|param)\\s+\\w"));

  /** For files that start with commands, macro definitions or sections of their own. */
  private static final List<Sign> LATER =
      List.of(
          new Sign(Format.WST, "(?m)^\\h*+\\(RULES\\s"),
          new Sign(Format.TAMARIN, "(?m)^" + TAMARIN_THEORY),
          new Sign(Format.MAUDE, "(?m)^" + MAUDE_MODULE));

  private static final List<Sign> COMMENT_STYLES =
      List.of(
          new Sign(Format.ARI, "\\s*+;"),
          new Sign(Format.TPTP, "\\s*+%[-\\s]"),
          new Sign(Format.TAMARIN, "\\s*+/[/*]"),
          new Sign(Format.MAUDE, "\\s*+(---|\\*\\*\\*)\\s"),
          new Sign(Format.PROVERIF, "\\s*+\\(\\*(?!\\()"));

  private Detection() {}

  static Format of(Source source) {
    String text = source.text();
    return startingWith(STARTS, head(source, Comment::nesting))
        .or(() -> startingWith(STARTS, head(source, Comment::block)))
        .or(
            () ->
                LATER.stream()
                    .filter(sign -> sign.pattern().matcher(text).find())
                    .map(Sign::format)
                    .findFirst())
        .or(
            () ->
                startingWith(COMMENT_STYLES, text)
                    .map(
                        style ->
                            Format.ofFileName(source.name())
                                .orElseGet(() -> isTw(source) ? Format.TW : style)))
        .or(() -> Format.ofFileName(source.name()).filter(format -> !isTw(source)))
        .orElse(Format.TW);
  }

  private static Optional<Format> startingWith(List<Sign> signs, String text) {
    return signs.stream()
        .filter(sign -> sign.pattern().matcher(text).lookingAt())
        .map(Sign::format)
        .findFirst();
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
    List<Comment> comments =
        List.of(
            Comment.line("#"),
            Comment.line(";"),
            Comment.line("%"),
            Comment.line("//"),
            MaudeModule.COMMENT,
            block.apply("/*", "*/"),
            block.apply("(*", "*)"));
    try {
      int start = Tokens.skipBlanks(source, comments, 0);
      return source.text().substring(start, Math.min(source.text().length(), start + HEAD));
    } catch (InputException unclosed) {
      return "";
    }
  }
}
