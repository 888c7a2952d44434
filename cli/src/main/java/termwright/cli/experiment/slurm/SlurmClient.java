package termwright.cli.experiment.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import termwright.problem.InputException;

/** Slurm's commands, and what their replies mean. Warnings may stand on any line of a reply. */
final class SlurmClient {
  /** Slurm's default for {@code MaxArraySize}. */
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  private static final Pattern JOB = Pattern.compile("(?m)^ *(\\d+)(?:;(\\S+))? *$");
  private static final Pattern ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize *= *(\\d{1,9})");
  private static final Pattern ARRAY_TASKS = Pattern.compile("(?i)max_array_tasks=(\\d{1,9})");

  /** A submitted job, and its cluster unless that is the local one. */
  record Job(String id, Optional<String> cluster) {}

  private SlurmClient() {}

  /** Submits a script with its arguments. */
  static Job submit(List<String> options, List<String> scriptCall) {
    List<String> command = new ArrayList<>(List.of("sbatch"));
    command.addAll(options);
    command.add("--parsable");
    command.addAll(scriptCall);
    String reply = call(new ProcessBuilder(command));
    MatchResult job =
        JOB.matcher(reply)
            .results()
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new InputException(("sbatch named no job. " + reply).strip()));
    return new Job(job.group(1), Optional.ofNullable(job.group(2)));
  }

  /** Whether a job of this name waits or runs on these clusters, or else on the local one. */
  static boolean hasQueued(String jobName, Optional<String> clusters) {
    // Without --all, squeue leaves out hidden partitions.
    String reply =
        ask("squeue", clusters, "--all", "--noheader", "--format=%F", "--name=" + jobName);
    return JOB.matcher(reply).find();
  }

  /** The greatest n for which each of these clusters, or else the local one, takes 1 to n. */
  static int greatestArrayIndex(List<String> clusters) {
    // scontrol takes one cluster at a time, and so cannot be asked about "all".
    int greatest =
        clusters.stream()
            .filter(name -> !name.equalsIgnoreCase("all"))
            .map(name -> greatestArrayIndexOn(Optional.of(name)))
            .min(Integer::compare)
            .orElseGet(() -> greatestArrayIndexOn(Optional.empty()));
    if (greatest < 1) {
      throw new InputException(
          "the cluster allows no job arrays (MaxArraySize); submit a job for each --shard I/N");
    }
    return greatest;
  }

  private static int greatestArrayIndexOn(Optional<String> cluster) {
    String configuration;
    try {
      configuration = ask("scontrol", cluster, "show", "config");
    } catch (InputException unavailable) {
      // If the default is wrong, sbatch will say so.
      configuration = "";
    }
    int size = number(ARRAY_SIZE, configuration).orElse(DEFAULT_ARRAY_SIZE);
    return Math.min(size - 1, number(ARRAY_TASKS, configuration).orElse(size));
  }

  private static Optional<Integer> number(Pattern setting, String configuration) {
    return setting
        .matcher(configuration)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .findFirst();
  }

  private static String ask(String program, Optional<String> clusters, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(program);
    clusters.ifPresent(names -> builder.command().add("--clusters=" + names));
    builder.command().addAll(List.of(arguments));
    // The user's defaults would send the question elsewhere, or hide jobs, as SQUEUE_STATES does.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.equals("SLURM_CLUSTERS") || name.startsWith("SQUEUE_"));
    return call(builder);
  }

  private static String call(ProcessBuilder builder) {
    String program = builder.command().get(0);
    try {
      Process process = builder.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(program + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new InputException("cannot run " + program + ": is Slurm installed?");
    }
  }
}
