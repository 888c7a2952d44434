package termwright.cli.frame;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import termwright.check.Loadable;
import termwright.format.Format;
import termwright.limits.Budget;

/** The option {@code --to} of a command whose result is a theory. */
public final class TargetOption {
  @Option(
      names = "--to",
      order = 3,
      paramLabel = "FORMAT",
      converter = Choices.Targets.class,
      description = "Write only the result: tw, ari, xml, wst, fvpgen, maude, tamarin or proverif.")
  private @Nullable Format format;

  /** The option of a command that writes a document only if it is given. */
  public TargetOption() {}

  /** The option of a command that always writes a document, by default in this format. */
  public TargetOption(Format byDefault) {
    this.format = byDefault;
  }

  /** Whether a document is wanted. */
  public boolean isSet() {
    return format != null;
  }

  /** The report, with the document in place of its text if one is wanted. */
  public Report attach(Report report, Budget budget, Function<Format, String> writer) {
    if (format == null) {
      return report;
    }
    String text = Loadable.require(writer.apply(format), format, budget);
    return report.with("format", format.id()).with("text", text).withText(() -> text);
  }
}
