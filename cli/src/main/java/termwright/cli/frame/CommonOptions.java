package termwright.cli.frame;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.ReadOptions;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Solver;
import termwright.orientation.internal.Plugins;
import termwright.problem.InputException;
import termwright.termination.Processor;
import termwright.termination.Techniques;

/** The options that every command takes. */
public final class CommonOptions {
  @Option(names = "--json", order = 100, description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = "--with-text",
      order = 101,
      description = "With --json, add the text for people as the field \"text\".")
  private boolean withText;

  @Option(
      names = {"-q", "--quiet"},
      order = 102,
      description = "Print the answers without their proofs.")
  private boolean quiet;

  @Option(
      names = "--timeout",
      order = 103,
      paramLabel = "SECONDS",
      description = "The time for each item (default: 60).")
  private double timeout = 60;

  @Option(
      names = "--jobs",
      order = 104,
      paramLabel = "N",
      description = "The number of threads (default: the cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--from",
      order = 105,
      paramLabel = "FORMAT",
      description = "The format or extension of the input, where its content does not tell.")
  private @Nullable String from;

  @Option(
      names = {"-D", "--defines"},
      order = 51,
      split = ",",
      paramLabel = "FLAG",
      description = "Set a flag for the #ifdef of a Tamarin model. May be repeated.")
  private List<String> flags = new ArrayList<>();

  @Option(
      names = "--lib",
      order = 52,
      paramLabel = "FILE",
      description = "Read this file before a ProVerif model or a Maude file. May be repeated.")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--module",
      order = 53,
      paramLabel = "NAME",
      description = "The module of a Maude file (default: the last with [variant] equations).")
  private @Nullable String module;

  @Option(
      names = "--solver",
      order = 106,
      paramLabel = "NAME",
      description = "What searches for orders: builtin (default), z3 or cvc5.")
  private String solver = "builtin";

  @Option(
      names = "--plugin",
      order = 107,
      paramLabel = "JAR",
      description =
          "Add the orders and techniques of this jar to those that --order and --strategy know.")
  private List<Path> plugins = new ArrayList<>();

  private final Supplier<OrderFamilies> families =
      Suppliers.memoize(
          () ->
              OrderFamilies.load(
                  plugins.stream()
                      .filter(
                          jar -> Plugins.provides(jar, OrderFamily.class) || !hasTechniques(jar))
                      .toList()));
  private final Supplier<Techniques> techniques =
      Suppliers.memoize(
          () -> Techniques.load(plugins.stream().filter(CommonOptions::hasTechniques).toList()));

  @Option(
      names = {"-h", "--help"},
      order = 110,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Whether to print JSON. */
  public boolean json() {
    return json;
  }

  /** The time for each item. */
  public Duration timeout() {
    return Duration.ofNanos((long) (timeout * 1e9));
  }

  /** The number of threads. */
  public int jobs() {
    return jobs;
  }

  /** The name of the input's format, if the user gave it. */
  public Optional<String> from() {
    return Optional.ofNullable(from);
  }

  /** The flags of {@code -D}. */
  public List<String> flags() {
    return List.copyOf(flags);
  }

  /** The files of {@code --lib}. */
  List<Path> libraries() {
    return List.copyOf(libraries);
  }

  /** The name that {@code --module} gives. */
  public Optional<String> module() {
    return Optional.ofNullable(module);
  }

  /** The jars of {@code --plugin}. */
  public List<Path> plugins() {
    return List.copyOf(plugins);
  }

  /** The built-in families of orders, and those of the plug-ins. */
  public OrderFamilies families() {
    return families.get();
  }

  /** The built-in techniques for termination, and those of the plug-ins. */
  public Techniques techniques() {
    return techniques.get();
  }

  private static boolean hasTechniques(Path jar) {
    return Plugins.provides(jar, Processor.class);
  }

  /** The default options for a search, with the chosen solver. */
  public SearchOptions searchOptions() {
    return SearchOptions.defaults().withSolver(Solver.named(solver));
  }

  ReadOptions reading(List<String> variables) {
    return ReadOptions.defaults()
        .withFormat(from)
        .withVariables(variables)
        .withFlags(flags)
        .withLibraries(libraries)
        .withModule(module);
  }

  boolean withText() {
    return withText;
  }

  boolean quiet() {
    return quiet;
  }

  void validate() {
    if (Double.isNaN(timeout) || timeout <= 0) {
      throw new InputException("--timeout must be a positive number of seconds");
    }
    if (jobs < 1) {
      throw new InputException("--jobs must be at least 1");
    }
    for (String flag : flags) {
      if (!flag.matches("[\\p{L}\\p{N}_]+")) {
        throw new InputException("-D takes the name of a flag, and '" + flag + "' is none");
      }
    }
    Solver.named(solver);
    if (from != null
        && Format.named(from).isEmpty()
        && Problems.readableFormats().stream().noneMatch(from::equalsIgnoreCase)) {
      throw new InputException(
          "unknown format '"
              + from
              + "'; the formats are "
              + String.join(", ", Problems.readableFormats()));
    }
    if (!plugins.isEmpty()) {
      families();
      techniques();
    }
  }
}
