package termwright.bench.jmh;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import termwright.bench.work.Workloads;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.problem.InputException;

/** Runs the JMH suite, and prints a table. JMH's own log goes to standard error. */
@Command(name = "jmh", description = "Run the JMH suite.")
public final class JmhCommand implements Callable<Integer> {
  @Parameters(paramLabel = "REGEX", description = "The benchmarks to run (default: all).")
  private List<String> benchmarks = new ArrayList<>();

  @Option(names = "--quick", description = "Short iterations: minutes, with wider errors.")
  private boolean quick;

  @Option(
      names = "--once",
      description = "One invocation of each, in this process: a check, and no measurement.")
  private boolean once;

  @Option(names = "--json", paramLabel = "FILE", description = "Write JMH's results to this file.")
  private @Nullable Path json;

  @Option(
      names = "--order",
      split = ",",
      paramLabel = "NAME",
      description = "The families of orders.")
  private List<String> orders = new ArrayList<>();

  @Option(names = "--plugin", paramLabel = "JAR", description = "Add the orders of this jar.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME=VALUES",
      description = "Other values of size, theory or method, as in -p size=10,100.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--profiler",
      paramLabel = "NAME",
      description = "A profiler of JMH, such as stack or jfr.")
  private List<String> profilers = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws RunnerException {
    Runner runner =
        new Runner(
            options().build(),
            OutputFormatFactory.createFormatInstance(
                System.err, once ? VerboseMode.SILENT : VerboseMode.NORMAL));
    try {
      print(runner.run(), requireNonNull(spec).commandLine().getOut());
    } catch (NoBenchmarksException none) {
      throw new InputException("no benchmark matches " + String.join(" or ", benchmarks));
    }
    return 0;
  }

  private ChainedOptionsBuilder options() {
    ChainedOptionsBuilder options =
        schedule().timeUnit(TimeUnit.MILLISECONDS).shouldFailOnError(true);
    benchmarks.forEach(options::include);
    parameters.forEach((name, values) -> options.param(name, values.split(",", -1)));
    OrderFamilies families = OrderFamilies.load(plugins);
    if (!orders.isEmpty()) {
      options.param(
          "order", families.select(orders).stream().map(OrderFamily::name).toArray(String[]::new));
    }
    String jars =
        plugins.stream()
            .map(jar -> jar.toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    System.setProperty(Families.PLUGINS, jars);
    // The collector is that of the launcher.
    options.jvmArgs(
        "-XX:+UseParallelGC",
        "-Xmn96m",
        "-Dtermwright.home=" + Workloads.home(),
        "-D" + Families.PLUGINS + "=" + jars);
    options.addProfiler(GCProfiler.class).addProfiler(PeakHeap.class);
    profilers.forEach(options::addProfiler);
    return json == null
        ? options
        : options.resultFormat(ResultFormatType.JSON).result(json.toString());
  }

  private ChainedOptionsBuilder schedule() {
    ChainedOptionsBuilder options = new OptionsBuilder();
    if (once) {
      return options
          .mode(Mode.SingleShotTime)
          .forks(0)
          .warmupIterations(0)
          .measurementIterations(1);
    }
    return options
        .mode(Mode.AverageTime)
        .forks(quick ? 1 : 2)
        .warmupIterations(quick ? 1 : 5)
        .warmupTime(TimeValue.milliseconds(quick ? 1500 : 1000))
        .measurementIterations(quick ? 3 : 5)
        .measurementTime(TimeValue.milliseconds(quick ? 200 : 1000));
  }

  private static void print(Collection<RunResult> results, PrintWriter out) {
    out.println(
        "| Benchmark | Parameters | Time (ms) | Error (ms) | Allocated (MB) | Peak heap (MB) |");
    out.println("|---|---|--:|--:|--:|--:|");
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      Result<?> time = result.getPrimaryResult();
      out.printf(
          Locale.ROOT,
          "| %s | %s | %.4f | %.4f | %.3f | %.0f |%n",
          run.getBenchmark().substring(JmhCommand.class.getPackageName().length() + 1),
          run.getParamsKeys().stream()
              .map(key -> key + "=" + run.getParam(key))
              .collect(joining(" ")),
          time.getScore(),
          time.getScoreError(),
          secondary(result, "gc.alloc.rate.norm") / 1e6,
          secondary(result, PeakHeap.LABEL));
    }
    out.flush();
  }

  private static double secondary(RunResult result, String label) {
    Result<?> found = result.getSecondaryResults().get(label);
    return found == null ? Double.NaN : found.getScore();
  }
}
