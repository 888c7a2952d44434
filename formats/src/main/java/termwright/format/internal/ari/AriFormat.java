package termwright.format.internal.ari;

import java.util.List;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** The S-expressions of the termination and confluence competitions. */
public final class AriFormat implements FileFormat {
  private static final LazyPattern START =
      new LazyPattern("\\(\\s*(format|fun|rule|meta-info)\\s+[\\w|]|\\(fun \\S+ \\d+[ )]");
  private static final LazyPattern COMMENT = new LazyPattern("\\s*+;");

  @Override
  public String id() {
    return "ari";
  }

  @Override
  public List<String> extensions() {
    return List.of("ari");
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
    return AriReader.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    AriReader.read(source, draft);
    return draft.build(id());
  }

  @Override
  public void write(Problem problem, Output output) {
    AriWriter.write(problem, output);
  }
}
