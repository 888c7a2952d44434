package termwright.format.internal.proverif;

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

/** A model or library of ProVerif, typed or untyped. */
public final class ProverifFormat implements FileFormat {
  /**
   * A line such as {@code const a b}, with no type or dot on it or next, is a slip for the {@code
   * consts} of a {@code .tw} file. A very long list may only seem so, because the head cuts it off.
   */
  private static final LazyPattern BARE_CONSTANTS =
      new LazyPattern(
          "const(?:[\\h,]++[^\\s,:.(#]++){1,30}+\\h*+(?:#.*+)?+(?m:$)(?!\\s*+(?:[:,.]|\\(\\*))");

  private static final LazyPattern START =
      new LazyPattern(
          "(type|fun|free|const|set|equation|reduc|query|event|let|letfun|def|expand|table|pred"
              + "|channel|process|param)\\s+\\w"
              + "|data\\s+\\w+\\s*/\\s*\\d+\\s*\\.|private\\s+(fun|free|reduc)\\s");
  private static final LazyPattern COMMENT = new LazyPattern("\\s*+\\(\\*(?!\\()");

  @Override
  public String id() {
    return "proverif";
  }

  @Override
  public List<String> extensions() {
    return List.of("pv", "pvl", "pi");
  }

  @Override
  public boolean recognizesStart(String head) {
    return START.matcher(head).lookingAt() && !BARE_CONSTANTS.matcher(head).lookingAt();
  }

  @Override
  public boolean recognizesComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  @Override
  public Lexicon lexicon() {
    return ProverifReader.LEXICON;
  }

  @Override
  public Problem read(Source source, Given given, Draft draft) {
    ProverifReader.read(source, given.libraries(), draft);
    return draft.build(id());
  }

  @Override
  public boolean takesLibraries() {
    return true;
  }

  @Override
  public Optional<Editor> editor() {
    return Optional.of(ProverifEditor::revise);
  }

  @Override
  public void write(Problem problem, Output output) {
    ProverifWriter.write(problem, output);
  }
}
