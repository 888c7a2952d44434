package termwright.format.internal.tw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.format.internal.FileFormat;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.writing.Output;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** Termwright's own format. */
public final class TwFormat implements FileFormat {
  private static final LazyPattern START =
      new LazyPattern("(vars|ac|comm|assoc|precedence|weights)\\s");

  @Override
  public String id() {
    return "tw";
  }

  @Override
  public List<String> extensions() {
    return List.of("tw");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public Lexicon lexicon() {
    return new Lexicon(
        List.of(Comment.line("#"), new ForeignComment()),
        "\"",
        true,
        Spelling.WORD,
        Lexicon.NO_LONG_MARKS);
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    given.variables().forEach(draft::variable);
    TwReader.read(source, draft);
    return draft.build(id());
  }

  @Override
  public InputException withAdvice(InputException error, Source source) {
    return TwMends.mended(error, source);
  }

  @Override
  public Optional<Editor> editor() {
    return Optional.of(TwEditor::revise);
  }

  @Override
  public void write(Problem problem, Output output) {
    TwWriter.write(problem, output);
  }

  /** Only the reader can tell the mark of a comment from an operator, so it runs once a source. */
  private static final class ForeignComment implements Comment {
    private final Map<Source, Map<Integer, Integer>> ends = new HashMap<>();

    @Override
    public int end(Source source, int start) {
      return ends.computeIfAbsent(source, TwReader::foreignComments).getOrDefault(start, start);
    }
  }
}
