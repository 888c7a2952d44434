package termwright.cli.experiment;

import static java.util.stream.Collectors.joining;
import static termwright.cli.experiment.results.Experiment.COMPLETION;
import static termwright.cli.experiment.results.Experiment.FVP;
import static termwright.cli.experiment.results.Experiment.HARDNESS;
import static termwright.cli.experiment.results.Experiment.ORIENTABILITY;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.certificates.CpfVersion;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Machine;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Shard;
import termwright.cli.experiment.results.Source;
import termwright.cli.experiment.run.Ceta;
import termwright.cli.frame.Choices;
import termwright.cli.frame.CommonOptions;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.Version;
import termwright.cli.frame.input.VariablesOption;
import termwright.cli.orient.OrderOptions;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.variants.Method;

/** The options that bear on an experiment's answers, and the plan that they make. */
final class PlanOptions {
  /** The orders for which the rules of a formula are orientable exactly if it is satisfiable. */
  private static final List<String> HARD_ORDERS = List.of("ackbo", "kv", "kv-prime");

  @Option(
      names = "--order",
      split = ",",
      order = 10,
      paramLabel = "NAME",
      description = "The families of orders to compare (default: all, the six of the paper).")
  private List<String> orders = new ArrayList<>();

  @Option(
      names = "--total",
      order = 11,
      description = "For orientability and completion, demand total precedences.")
  private boolean total;

  @Option(
      names = "--max-coefficient",
      order = 12,
      paramLabel = "N",
      description =
          "For orientability and completion, the greatest subterm coefficient (default: 4).")
  private int maxCoefficient = SearchOptions.DEFAULT_MAX_COEFFICIENT;

  @Option(
      names = "--method",
      order = 13,
      paramLabel = "NAME",
      converter = Methods.class,
      description = "For fvp: auto (default), narrowing or saturation.")
  private Method method = Method.AUTO;

  @Option(
      names = "--atoms",
      split = ",",
      order = 20,
      paramLabel = "N",
      description = "For hardness, the sizes of the formulas (default: 4,8,12,16,20).")
  private List<Integer> atoms = List.of(4, 8, 12, 16, 20);

  @Option(
      names = "--samples",
      order = 21,
      paramLabel = "N",
      description = "For hardness, the formulas of each size (default: 5).")
  private int samples = 5;

  @Option(
      names = "--seed",
      order = 22,
      paramLabel = "N",
      description = "For hardness, the seed of the formulas (default: 1).")
  private long seed = 1;

  @Mixin private CpfOption cpf = new CpfOption();

  @Mixin private VariablesOption variables = new VariablesOption();

  /** Whether an option means something for an experiment, with or without paths. */
  static boolean applies(String option, Experiment experiment, boolean hasPaths) {
    return switch (option) {
      case "--order" -> experiment.comparesOrders();
      case "--total", "--max-coefficient" ->
          experiment == ORIENTABILITY || experiment == COMPLETION;
      case "--method" -> experiment == FVP;
      case "--atoms", "--samples", "--seed" -> experiment == HARDNESS && !hasPaths;
      case "--vars", "--defines", "--module" -> experiment != HARDNESS;
      case "--cpf" -> experiment != FVP && experiment != HARDNESS;
      case "--published" -> experiment == Experiment.TERMINATION;
      case "--lib" -> false;
      default -> true;
    };
  }

  /** The problems under the paths, or without any the experiment's own. */
  ProblemSet problems(Experiment experiment, List<String> paths, Path out) {
    if (!paths.isEmpty()) {
      return ProblemSet.under(paths);
    }
    return experiment == HARDNESS
        ? ProblemSet.randomFormulas(atoms, samples, seed, out)
        : ProblemSet.examples(experiment);
  }

  Plan plan(Experiment experiment, ProblemSet problems, Shard shard, CommonOptions common) {
    OrderOptions.checkMaxCoefficient(maxCoefficient);
    List<OrderFamily> families = families(experiment, common);
    Map<String, String> options = new LinkedHashMap<>();
    options.put("order", families.stream().map(OrderFamily::name).collect(joining(",")));
    options.put(
        "timeout",
        BigDecimal.valueOf(common.timeout().toNanos(), 9).stripTrailingZeros().toPlainString());
    options.put("solver", common.searchOptions().solver().name());
    common.from().ifPresent(format -> options.put("from", format));
    if (!variables.names().isEmpty()) {
      options.put("vars", String.join(",", variables.names()));
    }
    if (!common.flags().isEmpty()) {
      options.put("defines", String.join(",", common.flags()));
    }
    common.module().ifPresent(name -> options.put("module", name));
    if (cpf.isSet()) {
      CpfVersion version =
          cpf.isChosen() || Ceta.reads(cpf.version()) || !Ceta.reads(CpfVersion.CPF_2)
              ? cpf.version()
              : CpfVersion.CPF_2;
      options.put("cpf", version.number());
    }
    if (total) {
      options.put("total", "true");
    }
    options.put("max-coefficient", String.valueOf(maxCoefficient));
    options.put("method", method.toString());
    options.put("atoms", atoms.stream().map(String::valueOf).collect(joining(",")));
    options.put("samples", String.valueOf(samples));
    options.put("seed", String.valueOf(seed));
    options
        .keySet()
        .removeIf(name -> !applies("--" + name, experiment, problems.generated().isEmpty()));
    List<Source> plugins =
        common.plugins().stream()
            .map(jar -> Source.of(String.valueOf(jar.getFileName()), jar.toString()))
            .toList();
    return new Plan(
        Plan.FORMAT,
        Version.number(),
        experiment,
        options,
        columns(experiment, families),
        Machine.current(common.jobs()),
        List.of(),
        shard,
        plugins,
        problems.sources());
  }

  private List<OrderFamily> families(Experiment experiment, CommonOptions common) {
    List<String> names = orders.isEmpty() ? List.of(OrderFamilies.ALL) : orders;
    if (experiment != HARDNESS) {
      return common.families().select(names);
    }
    if (names.contains(OrderFamilies.ALL)) {
      return common.families().select(HARD_ORDERS);
    }
    if (!HARD_ORDERS.containsAll(names)) {
      throw new InputException(
          "the reductions from SAT hold only for " + String.join(", ", HARD_ORDERS));
    }
    return common.families().select(names);
  }

  private static Map<String, String> columns(Experiment experiment, List<OrderFamily> families) {
    if (!experiment.comparesOrders()) {
      return Map.of(experiment.command(), "answer");
    }
    Map<String, String> columns = new LinkedHashMap<>();
    families.forEach(family -> columns.put(family.name(), family.description()));
    if (experiment == HARDNESS && columns.containsKey("kv-prime")) {
      columns.put(Plan.MEMBERSHIP, "KV' membership");
    }
    return columns;
  }

  static final class Methods extends Choices<Method> {
    Methods() {
      super(List.of(Method.values()));
    }
  }
}
