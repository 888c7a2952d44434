package termwright.cli.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.PrintWriter;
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
import termwright.problem.InputException;

/**
 * Runs a plan as a Slurm job array. Each shard has a folder below {@code shards}, and one more job
 * merges them. Nothing is remembered between calls: the folders tell what is done, and the queue
 * what is under way.
 *
 * @param paths the problems as the user named them
 * @param sbatchOptions the user's options for both jobs
 * @param jobs how many items each shard runs at once
 */
record Slurm(
    Plan plan, List<String> paths, OutputFolder folder, List<String> sbatchOptions, int jobs) {
  private static final String SHARDS = "shards";
  private static final String SCRIPTS = "slurm";

  /** Submits the shards that lack results. If none does, it returns their merge instead. */
  Optional<Merge> submit(int wantedShards, PrintWriter out) {
    requireNothingQueued();
    int count = Math.min(wantedShards, plan.problems().size());
    Map<Path, Results> runs = earlierRuns();
    List<Shard> unfinished =
        Shard.all(count).stream().filter(shard -> !isFinished(shard, runs)).toList();
    if (unfinished.isEmpty()) {
      return Optional.of(Merge.of(runs));
    }
    String indices =
        unfinished.stream().map(shard -> String.valueOf(shard.index())).collect(joining(","));
    String array =
        sbatch(
            "shard",
            shardCommand(count),
            "shard-%a.log",
            "--array=" + indices,
            "--cpus-per-task=" + jobs);
    // "afterany", so that the merge also runs when a shard is lost, and says what is missing.
    String merge = sbatch("merge", mergeCommand(), "merge.log", "--dependency=afterany:" + array);
    out.printf(
        "Submitted shards %s of %s as job %s, and their merge as job %s.%n"
            + "The logs are in %s. If a shard is lost, run this command again.%n",
        indices, count, array, merge, folder.path().resolve(SCRIPTS));
    return Optional.empty();
  }

  private void requireNothingQueued() {
    // Without --all, squeue leaves out hidden partitions. Its warnings are no jobs.
    String queued =
        call(List.of("squeue", "--all", "--noheader", "--format=%F", "--name=" + jobName()));
    if (queued.lines().anyMatch(line -> line.strip().matches("\\d+"))) {
      throw new InputException(
          folder.path().toString(),
          "its jobs are still in the queue; wait for them, or end them with: scancel --name="
              + jobName());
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

  private String shardCommand(int count) {
    List<String> words = new ArrayList<>(List.of(plan.experiment().toString(), "--jobs=" + jobs));
    plan.options().forEach((name, value) -> words.add("--" + name + "=" + value));
    plan.plugins().forEach(jar -> words.add("--plugin=" + jar.file()));
    String task = "\"$SLURM_ARRAY_TASK_ID\"";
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

  /** Submits a command as a script, and returns the number of its job. */
  private String sbatch(String name, String command, String log, String... options) {
    // Status 3 says that an answer is MAYBE, which is no failure of the job.
    String script =
        """
        #!/bin/sh
        cd %s || exit
        export LC_ALL=C.UTF-8
        %s
        status=$?
        [ $status -eq 3 ] || exit $status
        """
            .formatted(quote(Path.of("").toAbsolutePath().toString()), command);
    Path file = folder.write(SCRIPTS + "/" + name + ".sh", script).toAbsolutePath();
    List<String> words = new ArrayList<>(List.of("sbatch", "--output=" + logPattern(log)));
    words.addAll(sbatchOptions);
    words.addAll(List.of(options));
    words.addAll(List.of("--parsable", "--job-name=" + jobName(), file.toString()));
    // The last line is "job" or "job;cluster", and warnings may come before it.
    String reply = call(words);
    return Splitter.on(';').splitToList(reply.substring(reply.lastIndexOf('\n') + 1)).get(0);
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

  private static String call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(command.get(0) + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new InputException("cannot run " + command.get(0) + ": is Slurm installed?");
    }
  }

  private static String quote(List<String> words) {
    return words.stream().map(Slurm::quote).collect(joining(" "));
  }

  /** A word that the shell takes as it is. */
  private static String quote(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
