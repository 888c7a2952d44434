package termwright.format;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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
  private static final ReadOptions DEFAULTS = new ReadOptions(null, Given.NOTHING);

  private final @Nullable String format;
  private final Given given;

  private ReadOptions(@Nullable String format, Given given) {
    this.format = format;
    this.given = given;
  }

  /** The content tells the format, and the text alone tells the variables. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** These options for the format with this name or extension, or for any format if it is null. */
  public ReadOptions withFormat(@Nullable String name) {
    return new ReadOptions(name, given);
  }

  /**
   * These options with names that are variables in a {@code .tw} text, beside those that it has
   * anyway. Other formats are not affected.
   */
  public ReadOptions withVariables(Collection<String> names) {
    return new ReadOptions(
        format, new Given(List.copyOf(names), given.flags(), given.libraries(), given.module()));
  }

  /**
   * These options with flags that are set for the {@code #ifdef} of a Tamarin theory, as by
   * Tamarin's {@code -D}. Other formats are not affected.
   */
  public ReadOptions withFlags(Collection<String> names) {
    return new ReadOptions(
        format,
        new Given(given.variables(), List.copyOf(names), given.libraries(), given.module()));
  }

  /**
   * These options with files that are read before a ProVerif model, as by ProVerif's {@code -lib},
   * or before a Maude file. An input of another format draws a warning.
   */
  public ReadOptions withLibraries(List<Path> files) {
    return new ReadOptions(
        format, new Given(given.variables(), given.flags(), List.copyOf(files), given.module()));
  }

  /**
   * These options for the module of a Maude file that has this name, or for the default one if it
   * is null. An input of another format draws a warning.
   */
  public ReadOptions withModule(@Nullable String name) {
    return new ReadOptions(
        format,
        new Given(given.variables(), given.flags(), given.libraries(), Optional.ofNullable(name)));
  }

  @Nullable String format() {
    return format;
  }

  Given given() {
    return given;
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
