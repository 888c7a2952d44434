package termwright.cli.terminate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.limits.Budget;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;

/** The option {@code --strategy}, and techniques from plug-ins. */
public class StrategyTest {
  @TempDir Path folder;

  /** Believes that any pairs terminate. */
  public static final class Faith implements Processor, ProofStep {
    @Override
    public String name() {
      return "faith";
    }

    @Override
    public Stage stage() {
      return Stage.PAIRS;
    }

    @Override
    public Optional<ProofStep> process(Obligation goal, Budget budget) {
      return Optional.of(this);
    }

    @Override
    public List<Obligation> premises(Obligation goal, Budget budget) {
      return List.of();
    }

    @Override
    public Description describe(Obligation goal, List<Obligation> premises) {
      return new Description("graph", Map.of(), List.of(new Sentence("So it is.")), false);
    }
  }

  private Path plugin() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Processor.class.getName()),
        Faith.class.getName());
    return folder;
  }

  @Test
  void onlyTheNamedTechniquesAreUsed() {
    String rules = "f(s(x)) -> f(x)";
    assertEquals("MAYBE", Cli.run("terminate", "-e", rules, "--strategy", "graph").answer());
    Cli run = Cli.run("terminate", "-e", rules, "--strategy", "graph, subterm-criterion");
    assertTrue(run.out().contains("The subterm criterion"), run::toString);
    assertTrue(
        Cli.run("terminate", "-e", rules, "--strategy", "magic")
            .err()
            .contains("the techniques are default, "));
    assertEquals(
        2, Cli.run("terminate", "-e", rules, "--strategy", "graph", "--order", "kbo").status());
  }

  @Test
  void aPlugInRunsOnlyByNameAndItsOwnStepsAreNamedAsTrusted() throws IOException {
    assertEquals("NO", Cli.run("terminate", "-e", "a -> a", "--plugin", plugin()).answer());
    Cli text =
        Cli.run(
            "terminate",
            "-e",
            "a -> a",
            "--plugin",
            plugin(),
            "--strategy",
            "faith,default",
            "--quiet");
    assertTrue(
        text.out().startsWith("YES\nThis answer trusts what the kernel does not check: graph."),
        text::toString);
    Cli json =
        Cli.run("terminate", "-e", "a -> a", "--plugin", plugin(), "--strategy", "faith", "--json");
    assertEquals("[\"graph\"]", json.jsonLines().get(0).get("trusted").toString());
    assertEquals(
        "MAYBE",
        Cli.run("terminate", "-e", "a -> a", "--plugin", plugin(), "--strategy", "faith", "--cpf")
            .answer());
  }

  @Test
  void anAutomatonIsShownWithItsRules() {
    String rules = "f(true, x) -> f(nat(x), s(x)); nat(0) -> true; nat(s(x)) -> nat(x)";
    Cli run = Cli.run("terminate", "-e", rules);
    assertTrue(
        run.out().matches("(?s)NO\nThe term f\\(.* rewrites for ever.*  true -> q\\d.*"),
        run::toString);
    assertEquals(
        3,
        Cli.run("terminate", "-e", rules, "--json")
            .jsonLines()
            .get(0)
            .at("/automaton/rules")
            .size());
  }
}
