package termwright.cli.experiment.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.cli.experiment.results.Merge;
import termwright.cli.experiment.results.OutputFolder;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.ResultsFile;
import termwright.cli.experiment.results.Shard;
import termwright.cli.experiment.run.JavaCommand;
import termwright.cli.experiment.slurm.SlurmClient.Job;
import termwright.problem.InputException;

/**
 * Runs a plan as Slurm job arrays. Each shard has a folder below {@code shards}, and one more job
 * merges them. The folders tell what is done, and the queue what is under way: only the name of the
 * cluster is remembered between calls.
 *
 * @param paths the problems as the user named them
 * @param sbatchOptions the user's options for all jobs
 * @param jobs how many items each shard runs at once
 */
public record Slurm(
    Plan plan, List<String> paths, OutputFolder folder, List<String> sbatchOptions, int jobs) {
  private static final String SHARDS = "shards";
  private static final String SCRIPTS = "slurm";
  private static final String CLUSTER_FILE = SCRIPTS + "/cluster";

  /** Submits the shards that lack results. If none does, it returns their merge instead. */
  public Optional<Merge> submit(int wantedShards, PrintWriter out) {
    SbatchOptions options = new SbatchOptions(sbatchOptions);
    List<String> clusters = options.clusters(System.getenv());
    requireNothingQueued(clusters);
    int count = Math.min(wantedShards, plan.problems().size());
    Map<Path, Results> runs = earlierRuns();
    List<Shard> unfinished =
        Shard.all(count).stream().filter(shard -> !isFinished(shard, runs)).toList();
    if (unfinished.isEmpty()) {
      return Optional.of(Merge.of(runs));
    }
    Path shardScript = script("shard", shardCommand(count));
    Path mergeScript = script("merge", mergeCommand());
    List<String> arrays = new ArrayList<>();
    Job merge;
    try {
      for (JobArray array : JobArray.cover(unfinished, SlurmClient.greatestArrayIndex(clusters))) {
        Job job =
            sbatch(
                options.and("--array=" + array.indices(), "--cpus-per-task=" + jobs),
                array.log(),
                shardScript.toString(),
                String.valueOf(array.offset()));
        arrays.add(job.id());
        // Of several clusters Slurm picks one for each job, but a job's number holds only there.
        options = options.on(job.cluster());
      }
      // "afterany", so that the merge also runs when a shard is lost, and says what is missing.
      merge =
          sbatch(
              options.and("--dependency=afterany:" + String.join(":", arrays)),
              "merge.log",
              mergeScript.toString());
    } catch (InputException refused) {
      throw arrays.isEmpty()
          ? refused
          : new InputException(
              "%s; the jobs %s were submitted before that, so run this command again when they have ended"
                  .formatted(refused.getMessage(), String.join(", ", arrays)));
    }
    out.printf(
        "Submitted shards %s of %s as %s %s, and their merge as job %s%s.%n"
            + "The logs are in %s. If a shard is lost, run this command again.%n",
        unfinished.stream().map(shard -> String.valueOf(shard.index())).collect(joining(",")),
        count,
        arrays.size() == 1 ? "job" : "jobs",
        String.join(", ", arrays),
        merge.id(),
        merge.cluster().map(name -> ", on the cluster " + name).orElse(""),
        folder.path().resolve(SCRIPTS));
    return Optional.empty();
  }

  /** Asks wherever an earlier call may have submitted, whatever its options were. */
  private void requireNothingQueued(List<String> clusters) {
    requireNothingQueuedOn(Optional.empty());
    try {
      lastCluster().ifPresent(name -> requireNothingQueuedOn(Optional.of(name)));
    } catch (InputException failure) {
      throw new InputException(
          "%s; if that cluster is gone, delete %s"
              .formatted(failure.getMessage(), folder.path().resolve(CLUSTER_FILE)));
    }
    if (!clusters.isEmpty()) {
      requireNothingQueuedOn(Optional.of(String.join(",", clusters)));
    }
  }

  private void requireNothingQueuedOn(Optional<String> clusters) {
    if (SlurmClient.hasQueued(jobName(), clusters)) {
      throw new InputException(
          folder.path().toString(),
          "its jobs are still in the queue; wait for them, or end them with: scancel --name="
              + jobName()
              + clusters.map(names -> " --clusters=" + quote(names)).orElse(""));
    }
  }

  private Optional<String> lastCluster() {
    Path file = folder.path().resolve(CLUSTER_FILE);
    try {
      return Optional.of(Files.exists(file) ? Files.readString(file).strip() : "")
          .filter(name -> !name.isEmpty());
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + e);
    }
  }

  private Map<Path, Results> earlierRuns() {
    Map<Path, Results> runs = new LinkedHashMap<>(ResultsFile.under(folder.path().resolve(SHARDS)));
    folder.results().ifPresent(merged -> runs.put(folder.path().resolve(ResultsFile.NAME), merged));
    runs.values().forEach(run -> folder.requireNone(plan.differenceFrom(run.plan())));
    return runs;
  }

  private boolean isFinished(Shard shard, Map<Path, Results> runs) {
    List<Results> settled = runs.values().stream().map(Results::settled).toList();
    return plan.on(shard, plan.machines()).items().stream()
        .allMatch(item -> settled.stream().anyMatch(run -> run.of(item).isPresent()));
  }

  /** The script takes the offset of its array as its argument. */
  private String shardCommand(int count) {
    List<String> words = new ArrayList<>(List.of(plan.experiment().toString(), "--jobs=" + jobs));
    plan.options().forEach((name, value) -> words.add("--" + name + "=" + value));
    plan.plugins().forEach(jar -> words.add("--plugin=" + jar.file()));
    String task = "$((SLURM_ARRAY_TASK_ID + ${1:-0}))";
    String out = quote(folder.path().resolve(SHARDS).toString()) + "/" + task + "-of-" + count;
    return experiment(words)
        + " --shard="
        + task
        + "/"
        + count
        + " --out="
        + out
        + " -- "
        + quote(paths);
  }

  private String mergeCommand() {
    return experiment(
        List.of("merge", "--out=" + folder.path(), "--", folder.path().resolve(SHARDS).toString()));
  }

  private static String experiment(List<String> arguments) {
    return quote(JavaCommand.of("Main")) + " experiment " + quote(arguments);
  }

  private Path script(String name, String command) {
    // Status 3 says that an answer is MAYBE, which is no failure of the job.
    String script =
        """
        #!/bin/sh
        cd %s || exit
        export LC_ALL=C.UTF-8
        unset %s
        %s
        status=$?
        [ $status -eq 3 ] || exit $status
        """
            .formatted(
                quote(Path.of("").toAbsolutePath().toString()),
                String.join(" ", JavaCommand.OPTION_VARIABLES),
                command);
    return folder.write(SCRIPTS + "/" + name + ".sh", script).toAbsolutePath();
  }

  private Job sbatch(SbatchOptions options, String log, String... scriptCall) {
    // Later options win: the user may choose the log, but not the name, by which jobs are found.
    List<String> words = new ArrayList<>(List.of("--output=" + logPattern(log)));
    words.addAll(options.and("--job-name=" + jobName()).words());
    Job job = SlurmClient.submit(words, List.of(scriptCall));
    folder.write(CLUSTER_FILE, job.cluster().orElse("") + "\n");
    return job;
  }

  /** Slurm expands % in the whole path of a log, and drops backslashes from it. */
  private String logPattern(String log) {
    String scripts = folder.path().toAbsolutePath().resolve(SCRIPTS).toString();
    if (scripts.contains("\\")) {
      throw new InputException(
          folder.path().toString(), "Slurm cannot write to a path with a backslash");
    }
    return scripts.replace("%", "%%") + "/" + log;
  }

  /** The same for every call with this folder. */
  private String jobName() {
    String path = folder.path().toAbsolutePath().normalize().toString();
    return "termwright-" + Hashing.sha256().hashString(path, UTF_8).toString().substring(0, 10);
  }

  private static String quote(List<String> words) {
    return words.stream().map(Slurm::quote).collect(joining(" "));
  }

  /** A word that the shell takes as it is. */
  private static String quote(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
