package termwright.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.term.Rule;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.Techniques;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.Components;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.transformation.InnermostSwitch;
import termwright.testing.Prerequisites;

class TechniqueLawsTest {
  /** The dearer techniques that take axioms too are left to the test on systems with axioms. */
  static List<String> builtIn() {
    return Techniques.builtIn().names().stream()
        .filter(
            name ->
                !name.matches(
                    "default|direct-.*|.*(poly|ackbo|acrpo|products|squares|linear|matrices.*)"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void noBuiltInTechniqueProvesAPlantedLoop(String name) {
    for (int seed = 0; seed < Prerequisites.cases(1); seed++) {
      double ended = TechniqueLaws.of(Techniques.builtIn(), name, name.hashCode() + seed).verify();
      assertTrue(ended >= 0.25, "the searches that ended: " + ended);
    }
  }

  @Test
  void thePlantedLoopsAreFound() {
    TerminationOptions options = TerminationOptions.defaults().withThreads(1);
    List<Answer> answers =
        new PlantedLoops(7)
            .stream()
                .limit(80)
                .map(
                    problem ->
                        Termination.prove(problem, options, Budget.ofWork(1_000_000)).answer())
                .toList();
    assertFalse(answers.contains(Answer.YES));
    assertTrue(Collections.frequency(answers, Answer.NO) >= 60, answers::toString);
  }

  private record Proposing(Function<Obligation, Optional<ProofStep>> steps) implements Processor {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Stage stage() {
      return Stage.PAIRS;
    }

    @Override
    public Optional<ProofStep> process(Obligation goal, Budget budget) {
      return steps.apply(goal);
    }
  }

  /** It forgets that the pairs may overlap with the rules, and that these may not be confluent. */
  private record CarelessSwitch() implements ProofStep {
    @Override
    public List<Obligation> premises(Obligation goal, Budget budget) {
      return List.of(
          new Obligation.Pairs(
              goal.allPairs(),
              List.of(),
              goal.rules(),
              Map.of(),
              goal.rules().stream().map(Rule::left).toList()));
    }

    @Override
    public Description describe(Obligation goal, List<Obligation> premises) {
      return new Description("careless", Map.of(), List.of(new Sentence("Trust me.")), false);
    }
  }

  @Test
  void aStepThatChecksTooLittleIsCaught() {
    Processor careless =
        new Proposing(
            goal ->
                goal.innermost().isEmpty() && goal.isPlain()
                    ? Optional.of(new CarelessSwitch())
                    : Optional.empty());
    String message =
        assertThrows(AssertionError.class, () -> TechniqueLaws.of(careless).verify()).getMessage();
    assertTrue(message.startsWith("mine gives YES on the looping rules"), message);
  }

  @Test
  void aCrashOrAStepWithoutProgressIsCaught() {
    Map<String, Processor> faulty =
        Map.of(
            "mine has failed", new Proposing(goal -> null),
            "leaves the goal as it is",
                new Proposing(goal -> Optional.of(new Components(List.of(goal.allPairs())))));
    faulty.forEach(
        (text, processor) ->
            assertTrue(
                assertThrows(AssertionError.class, () -> TechniqueLaws.of(processor).verify())
                    .getMessage()
                    .contains(text)));
  }

  @Test
  void aStepThatTheKernelRefusesIsCaught() {
    Processor hasty = new Proposing(goal -> Optional.of(new InnermostSwitch()));
    String message =
        assertThrows(AssertionError.class, () -> TechniqueLaws.of(hasty).verify()).getMessage();
    assertTrue(message.startsWith("the kernel refuses a step of mine"), message);
  }
}
