package termwright.termination.internal.certifiable;

import java.util.Optional;
import termwright.limits.Budget;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;

/** Takes the dependency pairs of the rules as they are written. */
public record WrittenPairsStep(WrittenSystem system) implements Processor {
  @Override
  public String name() {
    return "dependency-pairs";
  }

  @Override
  public Stage stage() {
    return Stage.RULES;
  }

  @Override
  public Optional<DependencyPairs> process(Obligation goal, Budget budget) {
    system.takePairs(goal.rules());
    return Optional.of(new DependencyPairs(system.rules(goal.rules())));
  }
}
