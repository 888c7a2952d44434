package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/** What one node on loopback cannot show. The mocks are all that is on the path. */
class MockSlurmTest {
  /** Of several clusters it picks the last. Each queue is a file. */
  private static final String SBATCH =
      """
      cluster=$SBATCH_CLUSTERS
      for word; do
        case $word in --clusters=*) cluster=${word##*[=,]} ;; --quiet | --test-only) quiet=1 ;; esac
      done
      echo "$*" >>calls
      id=0; while read -r line; do id=$((id + 1)); done <calls
      echo $id >>"queue-${cluster:-local}"
      [ -n "$quiet" ] || echo "$id${cluster:+;$cluster}"
      echo "sbatch: a warning" >&2
      """;

  private static final String SQUEUE =
      """
      case $1 in --clusters=*) clusters=${1#*=} ;; *) clusters=${SLURM_CLUSTERS:-local} ;; esac
      IFS=,
      for cluster in $clusters; do
        echo "CLUSTER: $cluster"
        if [ -f "queue-$cluster" ] && [ -z "$SQUEUE_STATES" ]; then
          while read -r id; do echo "$id"; done <"queue-$cluster"
        fi
      done
      """;

  @TempDir Path scratch;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    mock("sbatch", SBATCH);
    mock("squeue", SQUEUE);
    Path problems = Files.createDirectory(scratch.resolve("problems"));
    for (String name : List.of("a", "b", "c", "d", "e")) {
      Files.writeString(problems.resolve(name + ".tw"), "f(x) -> x\n");
    }
  }

  private void mock(String name, String script) throws IOException {
    Path file = Files.createDirectories(scratch.resolve("bin")).resolve(name);
    Files.writeString(file, "#!" + Prerequisites.program("sh") + "\n" + script);
    assertTrue(file.toFile().setExecutable(true));
  }

  private Run run(ProcessBuilder builder) {
    builder.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SQUEUE)_.*"));
    builder.environment().putAll(environment);
    builder.environment().put("PATH", scratch.resolve("bin").toString());
    return Programs.run(builder.directory(scratch.toFile()), "");
  }

  private Run submit(String... more) {
    ProcessBuilder builder =
        new Folder(Path.of("out")).process("orientability", "problems", "--order=kv", "--slurm");
    builder.command().addAll(List.of(more));
    return run(builder);
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(scratch.resolve("calls"));
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void theMergeFollowsTheShardsToTheirClusterAndSoDoesTheNextCall() throws IOException {
    assertHas("as job 2, on the cluster dusk.", submit("--sbatch=--clusters=dawn,dusk").out());
    assertHas("--clusters=dusk --dependency=afterany:1 ", calls().get(1));

    environment.put("SQUEUE_STATES", "RUNNING");
    assertHas(" --clusters=dusk", submit().err());
    assertEquals(2, calls().size());

    Files.delete(scratch.resolve("queue-dusk"));
    assertHas("as job 3, and their merge as job 4.", submit().out());

    environment.put("SLURM_CLUSTERS", "dawn");
    assertHas("still in the queue", submit().err());
  }

  @Test
  void theClusterThatIsAskedForIsAskedEvenIfNoneWasRemembered() throws IOException {
    Files.writeString(scratch.resolve("queue-dusk"), "7\n");
    environment.put("SBATCH_CLUSTERS", "dusk");
    assertHas("still in the queue", submit().err());
  }

  @Test
  void quietDoesNotLoseTheJob() throws IOException {
    assertEquals(0, submit("--sbatch=--quiet", "--sbatch", "-qlong").status());
    assertHas(" -qlong ", calls().get(0));
    assertHas("--dependency=afterany:1 ", calls().get(1));
  }

  @Test
  void noMergeIsSubmittedForAJobWithoutANumber() throws IOException {
    assertHas("sbatch named no job", submit("--sbatch=--test-only").err());
    assertEquals(1, calls().size());
  }

  @Test
  void shardsBeyondTheGreatestIndexGoToFurtherArrays() throws IOException {
    mock("scontrol", "[ $1 = --clusters=dusk ] && echo 'MaxArraySize            = 3'");
    assertHas("as jobs 1, 2, 3, and", submit("--sbatch=--clusters=dusk").out());
    List<String> arrays =
        calls().subList(0, 3).stream()
            .map(call -> call.replaceFirst(".*/(\\S+log) .*--array=(\\S+) .* (\\d+)$", "$1 $2 $3"))
            .toList();
    assertEquals(
        List.of("shard-%a.log 1,2 0", "shard-2+%a.log 1,2 2", "shard-4+%a.log 1 4"), arrays);
    assertHas("--dependency=afterany:1:2:3 ", calls().get(3));

    // A node may pick a collector of its own, beside the one that the tests run with.
    environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
    environment.put("SLURM_ARRAY_TASK_ID", "2");
    Run task = run(new ProcessBuilder(Prerequisites.program("sh"), "out/slurm/shard.sh", "2"));
    assertEquals(0, task.status(), task.err());
    assertEquals(
        Map.of("d.tw kv", "YES"), new Folder(scratch.resolve("out/shards/4-of-5")).answers());
  }

  @Test
  void theSchedulerMayBoundTheTasksOfAnArrayFurther() throws IOException {
    mock(
        "scontrol",
        "echo 'MaxArraySize = 1001'; echo 'SchedulerParameters = defer,max_array_tasks=4'");
    assertHas("as jobs 1, 2, and", submit().out());
  }

  @Test
  void aClusterWithoutArraysIsRefused() throws IOException {
    mock("scontrol", "echo 'MaxArraySize = 0'");
    assertHas("allows no job arrays", submit().err());
    assertFalse(Files.exists(scratch.resolve("calls")));
  }
}
