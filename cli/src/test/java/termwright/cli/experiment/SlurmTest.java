package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/** Uses the cluster of {@code .ci/slurm}, and never one that the machine belongs to. */
class SlurmTest {
  private static final String CONFIGURATION = System.getenv("TERMWRIGHT_TEST_SLURM");

  /** Means something to the shell, to Slurm's patterns for logs, and to the option parser. */
  private static final String AWKWARD = "-it's $(touch made) `touch made` 100%j";

  @TempDir Path scratch;

  private Run run(ProcessBuilder builder) {
    builder.environment().put("SLURM_CONF", CONFIGURATION);
    return Programs.run(builder.directory(scratch.toFile()), "");
  }

  private Run submit(String... more) {
    ProcessBuilder builder =
        new Folder(Path.of("out" + AWKWARD))
            .process("orientability", "--order=kv", "--slurm", "--shards=3");
    builder.command().addAll(List.of(more));
    builder.command().addAll(List.of("--", AWKWARD));
    return run(builder);
  }

  private void finish(String commands) {
    String script = commands + "\nwhile [ -n \"$(squeue --noheader)\" ]; do sleep 0.2; done";
    Run run = run(new ProcessBuilder("sh", "-ec", script));
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void aLostShardIsMadeGoodByTheSameCommand() throws IOException {
    Prerequisites.require(CONFIGURATION != null, "needs TERMWRIGHT_TEST_SLURM; see .ci/slurm");
    Path problems = Files.createDirectory(scratch.resolve(AWKWARD));
    Files.writeString(problems.resolve("a.tw"), "f(x) -> x\n");
    Files.writeString(problems.resolve("b.tw"), "a -> f(a)\n");
    Files.writeString(problems.resolve("c.tw"), "a -> b\n");
    Folder out = new Folder(scratch.resolve("out" + AWKWARD));

    Run first = submit("--sbatch=--hold");
    Matcher jobs =
        Pattern.compile("shards 1,2,3 of 3 as job (\\d+), .* job (\\d+)").matcher(first.out());
    assertTrue(jobs.find(), first.toString());
    assertTrue(submit().err().contains("still in the queue"));
    finish(
        "scancel %1$s_2; scontrol release %1$s_1,%1$s_3,%2$s"
            .formatted(jobs.group(1), jobs.group(2)));
    assertEquals(Map.of("a.tw kv", "YES", "c.tw kv", "YES"), out.answers());
    assertTrue(out.text("slurm/merge.log").contains("missing: b.tw (kv)"));

    assertTrue(submit("--timeout=5").err().contains("--timeout was 60, not 5"));
    assertTrue(submit().out().startsWith("Submitted shards 2 of 3"));
    finish("");
    assertEquals(Map.of("a.tw kv", "YES", "b.tw kv", "NO", "c.tw kv", "YES"), out.answers());
    assertTrue(submit().out().startsWith(out.text("table.md")));
    assertFalse(Files.exists(scratch.resolve("made")));
  }
}
