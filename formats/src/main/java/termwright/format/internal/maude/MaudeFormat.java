package termwright.format.internal.maude;

import java.util.List;
import java.util.Optional;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.maude.modules.MaudeComment;
import termwright.format.internal.maude.modules.MaudeStatement;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** The equational theory of a module of Maude. */
public final class MaudeFormat implements FileFormat {
  private static final String MODULE = "\\(?\\h*+(f?mod|f?th|[os]mod)\\s++\\S++\\s++is\\s";
  private static final LazyPattern START =
      new LazyPattern(MODULE + "|set\\s+(include|show|print|protect)\\s");
  private static final LazyPattern LINE = new LazyPattern("(?m)^" + MODULE);
  private static final LazyPattern COMMENT = new LazyPattern("\\s*+(---|\\*\\*\\*)\\s");

  @Override
  public String id() {
    return "maude";
  }

  @Override
  public List<String> extensions() {
    return List.of("maude");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public boolean recognizesLine(String text) {
    return LINE.matcher(text).find();
  }

  @Override
  public boolean recognizesComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  @Override
  public List<Comment> unusualComments() {
    return List.of(new MaudeComment());
  }

  @Override
  public Lexicon lexicon() {
    return MaudeStatement.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    return MaudeReader.read(source, given, draft, id());
  }

  @Override
  public void write(Problem problem, Output output) {
    MaudeWriter.write(problem, output);
  }

  @Override
  public boolean needsExtensionRules() {
    return true;
  }

  @Override
  public Optional<Editor> editor() {
    return Optional.of(new MaudeEditor());
  }

  @Override
  public boolean takesLibraries() {
    return true;
  }

  @Override
  public boolean hasSortedModules() {
    return true;
  }
}
