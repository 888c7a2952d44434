package termwright.cli.experiment;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Merge;
import termwright.cli.experiment.results.OutputFolder;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.ResultsFile;
import termwright.cli.experiment.results.Shard;
import termwright.cli.experiment.run.Runner;
import termwright.cli.experiment.slurm.Slurm;
import termwright.cli.experiment.tables.PublishedAnswers;
import termwright.cli.frame.BaseCommand;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.input.AnyText;
import termwright.cli.frame.input.Inputs;
import termwright.problem.InputException;

/** {@code termwright experiment}. */
@Command(
    name = "experiment",
    description =
        "Make a table of one of the papers. The same command resumes a run that was cut short.",
    footer = "  termwright experiment orientability --out results")
public final class ExperimentCommand extends BaseCommand {
  private static final String MERGE = "merge";
  private static final Set<String> MERGE_OPTIONS =
      Set.of("--out", "--json", "--quiet", "--jobs", "--published");
  private static final Set<String> SLURM_OPTIONS = Set.of("--shards", "--sbatch");

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description =
          "orientability, ac-dp, completion, fvp, hardness or termination; or merge, to join the"
              + " results of shards.")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description =
          "Problems or directories of them (default: the examples); for merge, output folders.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description = "The output folder (default: results/NAME).")
  private @Nullable Path out;

  @Option(
      names = "--published",
      order = 2,
      paramLabel = "FILE",
      description =
          "For termination and its merge, a table of other tools' answers to show beside ours.")
  private @Nullable String published;

  @Mixin private PlanOptions planning = new PlanOptions();

  @Option(names = "--shard", order = 30, paramLabel = "I/N", description = "Run only part I of N.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--slurm",
      order = 31,
      description = "Submit the unfinished shards as a Slurm job array, with a merge job after it.")
  private boolean slurm;

  @Option(
      names = "--shards",
      order = 32,
      paramLabel = "N",
      description = "With --slurm, the number of shards (default: 8).")
  private int shards = 8;

  @Option(
      names = "--sbatch",
      order = 33,
      paramLabel = "OPTION",
      parameterConsumer = AnyText.class,
      description = "With --slurm, an option for sbatch, as in --sbatch=--partition=long.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  @Override
  protected ExitStatus run() {
    Path target = Objects.requireNonNullElseGet(out, () -> Inputs.path("results/" + name));
    PublishedAnswers answers =
        published == null ? PublishedAnswers.NONE : PublishedAnswers.read(published);
    if (name.equals(MERGE)) {
      refuse(option -> !MERGE_OPTIONS.contains(option), "does not apply to merge");
      return merge(target, answers);
    }
    Experiment experiment = Experiment.named(name).orElseThrow(this::unknownName);
    refuse(
        option -> !PlanOptions.applies(option, experiment, !paths.isEmpty()),
        "does not apply to this experiment");
    refuse(option -> !slurm && SLURM_OPTIONS.contains(option), "needs --slurm");
    refuse(
        option -> slurm && Set.of("--shard", "--published").contains(option),
        "and --slurm exclude each other");
    if (shards < 1) {
      throw new InputException("--shards must be at least 1");
    }
    ProblemSet problems = planning.problems(experiment, paths, target);
    Plan plan = planning.plan(experiment, problems, Shard.parse(shard), options());
    try (OutputFolder folder = OutputFolder.lock(target)) {
      Publication publication = new Publication(folder, answers, options(), console());
      if (slurm) {
        int jobs = given().contains("--jobs") ? options().jobs() : 1;
        return new Slurm(plan, paths, folder, sbatchOptions, jobs)
            .submit(shards, console().out())
            .map(publication::ofMerge)
            .orElse(ExitStatus.DECIDED);
      }
      Results start = folder.resume(plan);
      problems.generated().forEach(folder::write);
      return publication.of(Runner.complete(start, folder, options().jobs(), console()));
    }
  }

  private ExitStatus merge(Path target, PublishedAnswers answers) {
    if (paths.isEmpty()) {
      throw new InputException("merge needs the output folders of the shards");
    }
    try (OutputFolder folder = OutputFolder.lock(target)) {
      Map<Path, Results> runs = new LinkedHashMap<>();
      for (String path : paths) {
        Map<Path, Results> found = ResultsFile.under(Inputs.path(path));
        if (found.isEmpty()) {
          console()
              .warn(
                  path + (Files.exists(Inputs.path(path)) ? " has no results" : " does not exist"));
        }
        runs.putAll(found);
      }
      // What the folder has already is one more run, so that a merge never loses a result.
      folder.results().ifPresent(own -> runs.putIfAbsent(target.resolve(ResultsFile.NAME), own));
      if (runs.isEmpty()) {
        throw new InputException("there are no results to merge");
      }
      Merge merge = Merge.of(runs);
      refuse(
          option ->
              option.equals("--published")
                  && merge.results().plan().experiment() != Experiment.TERMINATION,
          "does not apply to this experiment");
      return new Publication(folder, answers, options(), console()).ofMerge(merge);
    }
  }

  private List<String> given() {
    return Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private void refuse(Predicate<String> misplaced, String why) {
    for (String option : given()) {
      if (misplaced.test(option)) {
        throw new InputException(option + " " + why);
      }
    }
  }

  private InputException unknownName() {
    String names = Arrays.stream(Experiment.values()).map(String::valueOf).collect(joining(", "));
    return new InputException("unknown experiment '" + name + "'; the experiments are " + names);
  }
}
