package termwright.format.internal.fvpgen;

import java.util.List;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** The input of Cheval and Fontaine's prototype. */
public final class FvpgenFormat implements FileFormat {
  private static final LazyPattern START =
      new LazyPattern("\\w+\\s*/\\s*\\d+\\s*(\\[|\\.\\s)|===\\s");

  @Override
  public String id() {
    return "fvpgen";
  }

  @Override
  public List<String> extensions() {
    return List.of("fvp", "fvpgen");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public Lexicon lexicon() {
    return FvpgenReader.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    FvpgenReader.read(source, draft);
    return draft.build(id());
  }

  @Override
  public void write(Problem problem, Output output) {
    FvpgenWriter.write(problem, output);
  }
}
