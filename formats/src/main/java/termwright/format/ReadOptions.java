package termwright.format;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.Given;
import termwright.format.internal.text.Decoding;
import termwright.problem.InputException;
import termwright.problem.Problem;

/**
 * What a user says about an input beside its text, and the ways to read it accordingly. Values are
 * immutable. Wrong input gives an {@link InputException}, as in {@link Problems}.
 *
 * <pre>{@code
 * ReadOptions.defaults().withVariables(List.of("m", "k")).readInline("dec(enc(m, k), k) = m")
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(null, List.of(), List.of(), List.of());

  private final @Nullable String format;
  private final List<String> variables;
  private final List<String> flags;
  private final List<Path> libraries;

  private ReadOptions(
      @Nullable String format, List<String> variables, List<String> flags, List<Path> libraries) {
    this.format = format;
    this.variables = variables;
    this.flags = flags;
    this.libraries = libraries;
  }

  /** The content tells the format, and the text alone tells the variables. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** These options for the format with this name or extension, or for any format if it is null. */
  public ReadOptions withFormat(@Nullable String name) {
    return new ReadOptions(name, variables, flags, libraries);
  }

  /**
   * These options with names that are variables in a {@code .tw} text, beside those that it has
   * anyway. Other formats are not affected.
   */
  public ReadOptions withVariables(Collection<String> names) {
    return new ReadOptions(format, List.copyOf(names), flags, libraries);
  }

  /**
   * These options with flags that are set for the {@code #ifdef} of a Tamarin theory, as by
   * Tamarin's {@code -D}. Other formats are not affected.
   */
  public ReadOptions withFlags(Collection<String> names) {
    return new ReadOptions(format, variables, List.copyOf(names), libraries);
  }

  /**
   * These options with files that are read before a ProVerif model, as by ProVerif's {@code -lib}.
   * An input of another format draws a warning.
   */
  public ReadOptions withLibraries(List<Path> files) {
    return new ReadOptions(format, variables, flags, List.copyOf(files));
  }

  @Nullable String format() {
    return format;
  }

  Given given() {
    return new Given(variables, flags, libraries);
  }

  /** Reads a file. */
  public Problem read(Path file) {
    List<String> warnings = new ArrayList<>();
    return Problems.read(Decoding.read(file, Detection::lexicon, warnings::add), this, warnings);
  }

  /** Reads a stream to its end; messages call it {@code name}. */
  public Problem read(String name, InputStream bytes) {
    List<String> warnings = new ArrayList<>();
    return Problems.read(
        Decoding.read(name, bytes, Detection::lexicon, warnings::add), this, warnings);
  }

  /**
   * Reads a problem that was typed on one line, in which {@code ;} separates lines unless the text
   * parses without that and no comment swallows it. Messages call it {@code -e}.
   */
  public Problem readInline(String text) {
    return readInline("-e", text);
  }

  /** Like {@link #readInline(String)}; messages call the text {@code name}. */
  public Problem readInline(String name, String text) {
    return InlineProblem.read(name, text, this);
  }
}
