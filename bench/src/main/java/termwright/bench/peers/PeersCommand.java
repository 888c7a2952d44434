package termwright.bench.peers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import termwright.bench.work.Workloads;
import termwright.cli.frame.input.Inputs;
import termwright.problem.InputException;

/** Runs the contests, and prints a row for each as it ends. */
@Command(name = "peers", description = "Measure beside Maude and Z3, and compare the answers.")
public final class PeersCommand implements Callable<Integer> {
  private static final double WARM_UP_SECONDS = 4;

  /** The contests. */
  enum Name {
    VARIANTS,
    FVP,
    UNIFIERS,
    PRODUCT,
    ORIENTABILITY,
    HARDNESS,
    STARTUP,
    BATCH
  }

  @Parameters(
      paramLabel = "CONTEST",
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<Name> names = new ArrayList<>();

  @Option(
      names = "--problems",
      paramLabel = "PATH",
      description = "The problems to orient (default: the examples of AC-KBO Revisited).")
  private @Nullable String problems;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "How often each side runs (default: 5).")
  private int rounds = 5;

  @Option(names = "--once", description = "One round on small inputs: a check, and no measurement.")
  private boolean once;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the time of each round to this file.")
  private @Nullable Path json;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    if (rounds < 1) {
      throw new InputException("--rounds must be at least 1");
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    List<Measurement> measurements = new ArrayList<>();
    out.println(Measurement.HEADER);
    try (Processes processes = new Processes()) {
      for (Name name : names.isEmpty() ? List.of(Name.values()) : names) {
        Measurement times =
            Measurement.of(contest(name, processes), once ? 1 : rounds, once ? 0 : WARM_UP_SECONDS);
        measurements.add(times);
        out.println(times.row());
        out.flush();
      }
    }
    if (json != null) {
      new ObjectMapper().writeValue(json.toFile(), measurements);
    }
    return 0;
  }

  private Contest contest(Name name, Processes processes) {
    AgainstMaude maude = new AgainstMaude(processes);
    return switch (name) {
      case VARIANTS ->
          once
              ? maude.variants("xor", "pair(x + y, z + u)")
              : maude.variants("dh", "pair(x ^ y, z ^ u)");
      case FVP -> maude.rewriteTheory(once ? "xor" : "bilinear");
      case UNIFIERS -> maude.unifiers(once ? 3 : 4);
      case PRODUCT -> maude.product(once ? 10 : 400);
      case ORIENTABILITY -> new AgainstZ3(processes).problems(problems());
      case HARDNESS -> new AgainstZ3(processes).hardness(once ? 6 : 14);
      case STARTUP -> new AgainstOurselves(processes).startUp();
      case BATCH -> new AgainstOurselves(processes).batch(problems());
    };
  }

  private List<Path> problems() {
    return problems == null
        ? Stream.of("3.2", "4.3", "5.3", "5.11", "7.3", "8.3", "9.1")
            .map(number -> Workloads.file("example-" + number))
            .toList()
        : Inputs.expand(problems).stream().map(Path::of).toList();
  }
}
