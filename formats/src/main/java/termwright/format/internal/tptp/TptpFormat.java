package termwright.format.internal.tptp;

import java.util.List;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.doubts.Doubts.Doubt;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** Unit equalities in TPTP's cnf and fof, which are only read. */
public final class TptpFormat implements FileFormat {
  private static final LazyPattern START =
      new LazyPattern("include\\(\\s*'|(cnf|fof|tff|thf|tcf)\\([^,()]+,\\s*\\w+\\s*,(?!.*->)");
  private static final LazyPattern COMMENT = new LazyPattern("\\s*+%[-\\s]");

  @Override
  public String id() {
    return "tptp";
  }

  @Override
  public List<String> extensions() {
    return List.of("p", "ax", "tptp");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public boolean recognizesComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  @Override
  public Lexicon lexicon() {
    return TptpTermParser.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    TptpReader.read(source, draft);
    draft.doubts(TptpFormat::doubts);
    return draft.build(id());
  }

  @Override
  public void write(Problem problem, Output output) {
    throw output.refusal("this format is only read");
  }

  @Override
  public boolean isWritable() {
    return false;
  }

  /** Problems with variables have x and y as Skolem constants. */
  private static List<Doubt> doubts(Doubts doubts) {
    List<String> names =
        doubts.hasVariables()
            ? List.of()
            : doubts.plainVariables().stream().filter(Spelling::looksLikeVariable).toList();
    return doubts.constants(names, "no capital letter starts", "write X if a variable is meant");
  }
}
