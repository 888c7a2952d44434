package termwright.format;

import com.google.common.io.MoreFiles;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.FileFormat;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Output;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * Reads and writes problems.
 *
 * <p>The format of an input is told by its content, and its encoding by its bytes. Input that is
 * wrong, too large or not supported gives an {@link InputException} with its place and cause, and
 * so does a problem that the target of {@link #write} cannot express. {@link ReadOptions} reads
 * with further options.
 */
public final class Problems {
  private Problems() {}

  /** Reads a file in any format. */
  public static Problem read(Path file) {
    return read(file, null);
  }

  /** Reads a file in the format of this name, or in any if {@code from} is null. */
  public static Problem read(Path file, @Nullable String from) {
    return ReadOptions.defaults().withFormat(from).read(file);
  }

  /** Reads a stream to its end, like {@link #read(Path, String)}; errors call it {@code name}. */
  public static Problem read(String name, InputStream bytes, @Nullable String from) {
    return ReadOptions.defaults().withFormat(from).read(name, bytes);
  }

  static Problem read(Source source, ReadOptions options, List<String> warnings) {
    return read(source, options, warnings, new Outline(false));
  }

  static Problem read(Source source, ReadOptions options, List<String> warnings, Outline outline) {
    String from = options.format();
    if (source.text().isBlank()) {
      throw source.error(0, "the file is empty");
    }
    for (ProblemReader reader : ServiceLoader.load(ProblemReader.class)) {
      if (from == null ? reader.recognizes(source.text()) : reader.name().equalsIgnoreCase(from)) {
        return reader.read(source.name(), source.text());
      }
    }
    Format named = from == null ? null : Format.named(from).orElseThrow(() -> unknown(from));
    return DeepStack.call(
        () -> {
          FileFormat format = (named == null ? Detection.of(source) : named).definition();
          Draft draft = new Draft(source, warnings, outline);
          if (!options.given().libraries().isEmpty() && !format.takesLibraries()) {
            draft.warn(
                source.name()
                    + ": the libraries are not read, since the format "
                    + format.id()
                    + " takes none");
          }
          if (options.given().module().isPresent() && !format.hasSortedModules()) {
            draft.warn(
                source.name()
                    + ": --module does not apply, since the format "
                    + format.id()
                    + " has no modules");
          }
          draft.expectVariables(options.given().variables());
          try {
            return format.read(source, options.given(), draft);
          } catch (InputException error) {
            Optional<InputException> foreign =
                named == null ? ForeignFormat.refusalOf(source) : Optional.empty();
            throw foreign.orElseGet(() -> format.withAdvice(error, source));
          }
        });
  }

  /** Reads a text in any format. */
  public static Problem parse(String text) {
    return read(new Source("text", text), ReadOptions.defaults(), List.of());
  }

  /** The names of the formats that can be read, plug-ins included. */
  public static List<String> readableFormats() {
    return Stream.concat(
            Arrays.stream(Format.values()).map(Format::id),
            ServiceLoader.load(ProblemReader.class).stream().map(reader -> reader.get().name()))
        .toList();
  }

  /** Whether the file's extension, in any case, is that of a format that can be read. */
  public static boolean hasKnownExtension(Path file) {
    String extension = MoreFiles.getFileExtension(file).toLowerCase(Locale.ROOT);
    return Format.ofFileName(file.toString()).isPresent()
        || ServiceLoader.load(ProblemReader.class).stream()
            .anyMatch(reader -> reader.get().extensions().contains(extension));
  }

  /** Writes a problem, and drops the warnings of {@link #write(Problem, Format, Consumer)}. */
  public static String write(Problem problem, Format format) {
    return write(problem, format, warning -> {});
  }

  /** Like {@link #write(Problem, Format, Consumer, Budget)}, without a limit. */
  public static String write(Problem problem, Format format, Consumer<String> warnings) {
    return write(problem, format, warnings, Budget.unlimited());
  }

  /**
   * Writes a problem with names that are legal in the format, and with the AC extension rules that
   * its tool needs.
   *
   * @param warnings is told of renamed symbols, and of whatever else the text does not keep
   * @param budget finding the extension rules takes AC matching, which can be exponential
   */
  public static String write(
      Problem problem, Format format, Consumer<String> warnings, Budget budget) {
    Output output = new Output(format.id(), warnings, budget);
    Problem named = Output.withNamedVariables(problem);
    if (!format.definition().hasSortedModules()) {
      output.dropSorts(named);
    }
    DeepStack.run(Integer.MAX_VALUE, () -> format.definition().write(named, output));
    return output.text();
  }

  private static InputException unknown(String format) {
    return new InputException(
        "unknown format "
            + Limits.quote(format)
            + "; the formats are "
            + String.join(", ", readableFormats()));
  }
}
