package termwright.format;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.editing.SavedText;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Source;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * A file as it was saved, with the problem that it holds. Its statements can be changed while all
 * other bytes stay. Values are immutable, and no file is ever written.
 */
public final class ModelText {
  private final byte[] bytes;
  private final ReadOptions options;
  private final Source source;
  private final Charset charset;
  private final Outline outline = new Outline(true);
  private final Problem problem;

  private ModelText(String name, byte[] bytes, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    this.bytes = bytes;
    this.options = options;
    this.source = Decoding.decode(name, bytes, Detection::lexicon, warnings::add);
    this.charset = Decoding.charset(bytes, source);
    this.problem = Problems.read(source, options, warnings, outline);
  }

  /** Reads a file, like {@link ReadOptions#read(Path)}. */
  public static ModelText read(Path file, ReadOptions options) {
    return new ModelText(file.toString(), Decoding.bytes(file), options);
  }

  /** Reads a stream to its end; messages call it {@code name}. */
  public static ModelText read(String name, InputStream bytes, ReadOptions options) {
    return new ModelText(name, Decoding.bytes(name, bytes), options);
  }

  /** What messages call the text. */
  public String name() {
    return source.name();
  }

  /** The problem that the text holds. */
  public Problem problem() {
    return problem;
  }

  /** The text in its own encoding. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The text, with its own line ends and any byte order mark. */
  public String text() {
    return new String(bytes, charset);
  }

  /**
   * Refuses a text that {@link #revised} would refuse for its format.
   *
   * @throws InputException unless the format is Tamarin's, ProVerif's, Maude's or {@code tw}
   */
  public void requireEditable() {
    editor();
  }

  /**
   * The text with these changes, read again with the same options.
   *
   * @param revisions of parts that share no statement
   * @throws InputException if the format cannot express a change, or if its place is not in this
   *     text but in a library, an included file, a macro or a built-in theory
   */
  public ModelText revised(List<Revision> revisions, Budget budget) {
    Editor editor = editor();
    Manuscript manuscript = new Manuscript(source, outline, problem, budget);
    DeepStack.run(Integer.MAX_VALUE, () -> editor.revise(manuscript, revisions));
    byte[] changed = new SavedText(bytes, charset, source).with(manuscript.splices().list());
    try {
      return new ModelText(name(), changed, options);
    } catch (InputException unreadable) {
      throw manuscript.refusal("the changed text would not be read: " + unreadable.getMessage());
    }
  }

  private Editor editor() {
    String format = problem.provenance().format();
    Optional<Editor> editor = Format.named(format).flatMap(known -> known.definition().editor());
    return editor.orElseThrow(
        () ->
            new InputException(
                name(),
                "not supported: changing a file in place in "
                    + (format.isEmpty() ? "a plug-in's format" : "the format " + format)));
  }
}
