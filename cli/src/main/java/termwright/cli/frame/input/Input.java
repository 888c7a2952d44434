package termwright.cli.frame.input;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.format.ModelText;
import termwright.format.ReadOptions;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * A problem that a call names: a file, standard input, or the text of {@code -e}.
 *
 * @param label what the output calls it; the path, if it is a file
 */
public record Input(String label, @Nullable String text) {
  /** The file of this path, or standard input for {@code -}. */
  public static Input ofFile(String file) {
    return new Input(file, null);
  }

  /** Whether it names a directory, which cannot be read. */
  public boolean isDirectory() {
    return text == null && !label.equals("-") && Files.isDirectory(Inputs.path(label));
  }

  /** The arguments that name it in another call. */
  public List<String> arguments() {
    if (text != null) {
      return List.of(InlineText.OPTION, text);
    }
    return List.of(label.startsWith("-") && !label.equals("-") ? "./" + label : label);
  }

  /** Reads the problem. Standard input can be read only once. */
  public Problem read(ReadOptions options, InputStream standardInput) {
    if (text != null) {
      return options.readInline(label, text);
    }
    if (label.equals("-")) {
      return options.read("standard input", standardInput);
    }
    return options.read(path());
  }

  /** Like {@link #read}, and keeps the text as it was saved. */
  public ModelText readText(ReadOptions options, InputStream standardInput) {
    if (text != null) {
      throw new InputException(label, "only a file or standard input can be changed in place");
    }
    return label.equals("-")
        ? ModelText.read("standard input", standardInput, options)
        : ModelText.read(path(), options);
  }

  private Path path() {
    if (isDirectory()) {
      throw new InputException(label, "a directory, where a problem file was expected");
    }
    if (InlineText.looksLikeProblem(label) && !Files.exists(Inputs.path(label))) {
      throw new InputException(
          label.strip().lines().findFirst().orElse(label),
          "no such file; if this is the problem itself, give it as -e TEXT");
    }
    return Inputs.path(label);
  }
}
