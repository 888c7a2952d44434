package termwright.format.internal.tamarin;

import java.util.List;
import java.util.Optional;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;

/** A theory of the Tamarin prover. */
public final class TamarinFormat implements FileFormat {
  private static final String THEORY = "theory\\s++\\w";
  private static final LazyPattern START =
      new LazyPattern(THEORY + "|(builtins|functions|equations)\\s*(:\\s|\\[)");
  private static final LazyPattern LINE = new LazyPattern("(?m)^" + THEORY);
  private static final LazyPattern COMMENT = new LazyPattern("\\s*+/[/*]");

  @Override
  public String id() {
    return "tamarin";
  }

  @Override
  public List<String> extensions() {
    return List.of("spthy", "splib", "sapic");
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
  public Lexicon lexicon() {
    return TamarinReader.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    TamarinReader.read(source, draft, given.flags());
    return TamarinBuiltIn.withoutRepeats(draft.build(id()));
  }

  @Override
  public Optional<Editor> editor() {
    return Optional.of(TamarinEditor::revise);
  }

  @Override
  public void write(Problem problem, Output output) {
    TamarinWriter.write(problem, output);
  }

  @Override
  public boolean needsExtensionRules() {
    return true;
  }
}
