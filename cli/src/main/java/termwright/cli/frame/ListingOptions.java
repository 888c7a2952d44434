package termwright.cli.frame;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import termwright.problem.InputException;

/** The options of a command that lists answers. */
public final class ListingOptions {
  @Option(names = "--limit", order = 60, paramLabel = "N", description = "Stop after N answers.")
  private @Nullable Long limit;

  @Option(names = "--count", order = 61, description = "Print only the number of answers.")
  private boolean countOnly;

  /** The number of answers to stop after, if there is one. */
  public OptionalLong limit() {
    if (limit != null && limit < 1) {
      throw new InputException("--limit must be at least 1");
    }
    return limit == null ? OptionalLong.empty() : OptionalLong.of(limit);
  }

  boolean countOnly() {
    return countOnly;
  }
}
