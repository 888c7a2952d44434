package termwright.cli.experiment;

import static java.lang.ProcessBuilder.Redirect.DISCARD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.Prerequisites.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.cli.Main;
import termwright.cli.Plugins;
import termwright.cli.experiment.results.OutputFolder;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.ResultsFile;
import termwright.cli.frame.Console;
import termwright.orientation.Encoding;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/** Kills, resumption, shards, and items that misbehave. */
class LongRunsTest {
  /** A run of {@code orientability} on the examples that nothing disturbed. */
  private static Folder whole;

  @TempDir Path scratch;
  private Folder out;

  @BeforeAll
  static void runUndisturbed(@TempDir Path folder) {
    whole = new Folder(folder);
    assertEquals(0, whole.run("orientability", "--jobs=1").status());
  }

  @BeforeEach
  void nameTheFolder() {
    out = new Folder(scratch.resolve("out"));
  }

  @Test
  void killedAtRandomMomentsARunEndsWithEachResultOnce() throws Exception {
    Random random = new Random(8);
    int cutShort = 0;
    for (int kill = 0; kill < 5; kill++) {
      long wanted = out.results().toFile().length() + 1 + random.nextInt(8000);
      Process run =
          out.process("orientability", "--jobs=2")
              .redirectOutput(DISCARD)
              .redirectError(DISCARD)
              .start();
      // The first kill comes during start-up, and the others when the file has grown by some bytes.
      run.waitFor(random.nextInt(500), TimeUnit.MILLISECONDS);
      while (kill > 0 && run.isAlive() && out.results().toFile().length() < wanted) {
        run.waitFor(1, TimeUnit.MILLISECONDS);
      }
      List<ProcessHandle> workers = run.descendants().toList();
      run.destroyForcibly().waitFor();
      for (ProcessHandle worker : workers) {
        worker.onExit().get(1, TimeUnit.MINUTES);
      }
      cutShort +=
          ResultsFile.read(out.results()).filter(some -> !some.missing().isEmpty()).isPresent()
              ? 1
              : 0;
    }
    assertTrue(cutShort > 0);
    Map<?, ?> kept = ResultsFile.read(out.results()).orElseThrow().byItem();
    assertEquals(0, out.run("orientability", "--jobs=1").status());
    assertEquals(whole.answers(), out.answers());
    assertTrue(
        ResultsFile.read(out.results())
            .orElseThrow()
            .byItem()
            .entrySet()
            .containsAll(kept.entrySet()));
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeLines() throws IOException {
    byte[] bytes = Files.readAllBytes(whole.results());
    Plan plan = ResultsFile.read(whole.results()).orElseThrow().plan();
    Random random = new Random(3);
    try (OutputFolder folder = OutputFolder.lock(out.path())) {
      for (int i = 0; i < 60; i++) {
        byte[] start = Arrays.copyOf(bytes, i < 12 ? i : random.nextInt(bytes.length));
        long ends =
            Files.readString(Files.write(out.results(), start), ISO_8859_1)
                .chars()
                .filter(c -> c == '\n')
                .count();
        Results resumed = folder.resume(plan);
        assertEquals(Math.max(0, ends - 1), resumed.byItem().size());
        assertEquals(resumed.byItem().size(), out.items().size());
      }
    }
  }

  @Test
  void aHalfWrittenLineIsFoundAgainUnderAProgressBar() throws IOException {
    byte[] bytes = Files.readAllBytes(whole.results());
    Files.createDirectory(out.path());
    Files.write(out.results(), Arrays.copyOf(bytes, bytes.length - 20));
    StringWriter err = new StringWriter();
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(err),
            true);
    assertEquals(0, Main.run(terminal, "experiment", "orientability", "--out=" + out.path()));
    assertEquals(whole.answers(), out.answers());
    int items = whole.answers().size();
    assertTrue(err.toString().contains(items + "/" + items + " (0:"), err.toString());
  }

  @Test
  void anItemWhoseSolverDiedIsAskedAgain() throws IOException {
    Path died =
        copyWithFirst("\"YES\"", "\"MAYBE\",\"reason\":\"the solver z3 ended without an answer\"");
    Files.createDirectory(out.path());
    Files.move(died, out.results());
    assertEquals(0, out.run("orientability").status());
    assertEquals(whole.answers(), out.answers());
  }

  @Test
  void threeMergedShardsGiveTheAnswersOfOneRun() {
    Path shards = scratch.resolve("shards");
    for (int i = 1; i <= 3; i++) {
      new Folder(shards.resolve("part " + i))
          .run("orientability", "--jobs=1", "--shard=" + i + "/3");
      Cli merge = out.run("merge", shards);
      assertEquals(i < 3 ? 3 : 0, merge.status(), merge.err());
      assertEquals(i < 3, merge.err().contains("missing: example-4.3.tw (kv)"), merge.err());
      assertEquals(i < 3, out.text("table.md").contains("Incomplete"));
    }
    assertEquals(whole.answers(), out.answers());
    assertEquals(whole.column("yes"), out.column("yes"));
  }

  private Path copyWithFirst(String from, String to) throws IOException {
    return Files.writeString(
        scratch.resolve("other.jsonl"), whole.text("results.jsonl").replaceFirst(from, to));
  }

  @Test
  void aMergeReportsConflicts() throws IOException {
    Cli contradiction = out.run("merge", whole.path(), copyWithFirst("\"YES\"", "\"NO\""));
    assertEquals(2, contradiction.status());
    assertTrue(contradiction.err().matches("(?s).*conflicting answers for .*YES in .*NO in .*"));
    assertFalse(Files.exists(out.results()));

    Cli slower = out.run("merge", copyWithFirst("\"YES\"", "\"MAYBE\""), whole.path());
    assertTrue(slower.err().startsWith("warning: conflicting answers"), slower.err());
    assertEquals(whole.answers(), out.answers());

    assertRefused(
        "--timeout was 60, not 5",
        out.run("merge", whole.path(), copyWithFirst("\"60\"", "\"5\"")));
  }

  private static void assertRefused(String reason, Cli cli) {
    assertEquals(2, cli.status(), cli.err());
    assertTrue(cli.err().contains(reason), cli.err());
  }

  @Test
  void otherOptionsAndChangedProblemsAreRefused() throws IOException {
    Path problems = Files.createDirectory(scratch.resolve("problems"));
    Files.writeString(problems.resolve("good.tw"), "f(x) -> x\n");
    Files.writeString(problems.resolve("wrong.tw"), "f(x -> x\n");
    assertRefused("wrong.tw:1:", out.run("orientability", "--jobs=1", "--order=kv", problems));
    assertEquals(Map.of("good.tw kv", "YES", "wrong.tw kv", "ERROR"), out.answers());
    String before = out.text("results.jsonl");
    assertRefused("--order was kv, not ackbo", out.run("orientability", "--order=ackbo", problems));
    assertRefused(
        "--timeout was 60, not 1.5",
        out.run("orientability", "--order=kv", "--timeout=1.5", problems));
    assertRefused(
        "--shard was 1/1", out.run("orientability", "--order=kv", "--shard=1/2", problems));
    assertRefused("the experiment was orientability", out.run("ac-dp", "--order=kv", problems));
    Files.writeString(problems.resolve("good.tw"), "x -> f(x)\n");
    assertRefused(
        "the problem good.tw has changed", out.run("orientability", "--order=kv", problems));
    assertEquals(before, out.text("results.jsonl"));
  }

  @Test
  void twoRunsCannotWriteOneFolder() {
    try (OutputFolder taken = OutputFolder.lock(out.path())) {
      Run second = Programs.run(new Folder(taken.path()).process("orientability"), "");
      assertEquals(2, second.status());
      assertTrue(second.err().contains("another run is writing"), second.err());
    }
  }

  @Test
  void anItemThatHangsCrashesOrFillsTheHeapCostsOnlyItself() throws IOException {
    Path plugin =
        Plugins.offering(scratch.resolve("plugin"), Hangs.class, Crashes.class, Hoards.class);
    ProcessBuilder run =
        out.process(
            "orientability",
            "--jobs=1",
            "--timeout=3",
            "--plugin=" + plugin,
            "--order=hangs,crashes,hoards,steinbach",
            example("example-3.2.tw"));
    run.command().add(run.command().indexOf("-cp"), "-Xmx200m");
    Run ended = Programs.run(run, "");
    assertEquals(1, ended.status(), ended.err());
    Map<String, JsonNode> items = out.items();
    assertTrue(items.get("example-3.2.tw hangs").path("reason").asText().contains("time limit"));
    assertTrue(
        items.get("example-3.2.tw crashes").path("reason").asText().contains("exit status 9"));
    assertTrue(items.get("example-3.2.tw hoards").path("reason").asText().contains("memory"));
    assertEquals("YES", out.answers().get("example-3.2.tw steinbach"));
    assertEquals(List.of("1", "0", "0", "0", ""), out.column("timeouts"));
  }

  /** A family that does some harm when it is searched. */
  public abstract static class Harmful extends Plugins.Mine {
    abstract void harm();

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.MODULO_AC);
    }

    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      harm();
      return super.encode(circuit, options);
    }
  }

  /** Ignores its budget and interrupts. */
  public static final class Hangs extends Harmful {
    @Override
    void harm() {
      while (true) {
        Thread.interrupted();
        LockSupport.park();
      }
    }
  }

  /** Ends its process. */
  public static final class Crashes extends Harmful {
    @Override
    void harm() {
      Runtime.getRuntime().halt(9);
    }
  }

  /** Fills the heap, and never lets go. */
  public static final class Hoards extends Harmful {
    private static final List<long[]> HOARD = new ArrayList<>();

    @Override
    void harm() {
      while (true) {
        HOARD.add(new long[1 << 21]);
      }
    }
  }
}
