package termwright.format.internal;

import java.util.List;
import java.util.Optional;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * All that the library knows of one built-in format. A constant of {@link termwright.format.Format}
 * registers it.
 *
 * <p>Every call makes one instance of each format, so an implementation has no state and leaves its
 * reader and its writer alone until it is asked for them.
 */
public interface FileFormat {
  /** The name that users know the format by, in lower case. */
  String id();

  /** The extensions of its files, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Whether a text starts like this format. If several say so, the first that is registered wins.
   *
   * @param head the first few thousand characters after the comments
   */
  boolean recognizesStart(String head);

  /** Whether some line gives the format away. It is asked if no format recognizes the start. */
  default boolean recognizesLine(String text) {
    return false;
  }

  /** Whether the text opens with a comment in this format's style, which is the weakest sign. */
  default boolean recognizesComment(String text) {
    return false;
  }

  /** The comments that may precede its start, if few other languages have them. */
  default List<Comment> unusualComments() {
    return List.of();
  }

  /** Tells its comments and quotations from the rest, even in a text that it would refuse. */
  Lexicon lexicon();

  /**
   * Reads a source by filling an empty draft and building it. A format that has its own notation
   * for terms gives the draft a {@link termwright.format.internal.draft.TermSyntax}, which may
   * depend on what the source declares.
   *
   * @throws InputException if the source is wrong
   */
  Problem read(Source source, Given given, Draft draft);

  /** Adds to an error of {@link #read} what the author may have meant. */
  default InputException withAdvice(InputException error, Source source) {
    return error;
  }

  /**
   * Writes a problem whose variables have names.
   *
   * @throws InputException if the format cannot express it
   */
  void write(Problem problem, Output output);

  /** Whether {@link #write} can express any problem at all. */
  default boolean isWritable() {
    return true;
  }

  /** What changes its files in place. It relies on the outline that {@link #read} fills. */
  default Optional<Editor> editor() {
    return Optional.empty();
  }

  /** Whether a user may give files to be read before the text. */
  default boolean takesLibraries() {
    return false;
  }

  /** Whether a file holds several modules, each with its sorts. Other writers drop the sorts. */
  default boolean hasSortedModules() {
    return false;
  }

  /** Whether its tool computes variants without AC extensions, so that a file must have them. */
  default boolean needsExtensionRules() {
    return false;
  }
}
