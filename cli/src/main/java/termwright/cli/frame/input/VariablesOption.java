package termwright.cli.frame.input;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --vars}. */
public final class VariablesOption {
  @Option(
      names = "--vars",
      order = 54,
      split = "\\s*,\\s*|\\s+",
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Further variables, in .tw text and in terms, beside the names from u to z.")
  private List<String> names = new ArrayList<>();

  /** The names that the option makes variables. */
  public List<String> names() {
    return names.stream().filter(name -> !name.isEmpty()).toList();
  }
}
