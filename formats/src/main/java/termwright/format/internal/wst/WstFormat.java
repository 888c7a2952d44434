package termwright.format.internal.wst;

import java.util.List;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.doubts.Doubts.Doubt;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** The text format of the Workshop on Termination. */
public final class WstFormat implements FileFormat {
  private static final LazyPattern COMMENT_SECTION = new LazyPattern("\\(\\s*+COMMENT\\b");
  private static final LazyPattern START =
      new LazyPattern("\\(\\s*(VAR|RULES|THEORY|COMMENT|STRATEGY|CONDITIONTYPE|SIG|FUN)[\\s)(]");
  private static final LazyPattern LINE = new LazyPattern("(?m)^\\h*+\\(RULES\\s");

  @Override
  public String id() {
    return "wst";
  }

  @Override
  public List<String> extensions() {
    return List.of("trs", "wst");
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
  public Lexicon lexicon() {
    return Lexicon.withOnly(WstFormat::endOfSection);
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    WstReader.read(source, draft);
    draft.doubts(WstFormat::doubts);
    return draft.build(id());
  }

  @Override
  public void write(Problem problem, Output output) {
    WstWriter.write(problem, output);
  }

  private static int endOfSection(Source source, int start) {
    String text = source.text();
    return COMMENT_SECTION.matcher(text).region(start, text.length()).lookingAt()
        ? Comment.nesting("(", ")").end(source, start)
        : start;
  }

  /** Lists in the wild are reliable, and names there are often single letters. */
  private static List<Doubt> doubts(Doubts doubts) {
    List<String> names = doubts.listsVariables() ? doubts.plainVariables() : doubts.likeVariables();
    return doubts.constants(
        names, "VAR does not list", "add (VAR " + Doubts.list(names) + ") unless that is meant");
  }
}
