package termwright.termination.internal.strategy;

import static java.util.Objects.requireNonNull;
import static termwright.termination.proof.InvalidProofException.check;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.SolverFailure;
import termwright.problem.InputException;
import termwright.term.Rule;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Checker;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;

/** A plug-in whose findings are replayed at once, so that a fault is reported under its name. */
record Guarded(Processor plugin, List<Rule> given) implements Processor {
  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public Stage stage() {
    return plugin.stage();
  }

  @Override
  public boolean isSpeculative() {
    return plugin.isSpeculative();
  }

  @Override
  public Optional<? extends Evidence> process(Obligation goal, Budget budget) {
    try {
      Optional<? extends Evidence> found =
          requireNonNull(plugin.process(goal, budget), "process has returned null");
      found.ifPresent(evidence -> replay(evidence, goal, budget));
      return found;
    } catch (InvalidProofException invalid) {
      throw new InputException(
          "the kernel refuses a step of " + name() + ": " + invalid.getMessage());
    } catch (LimitReached | SolverFailure passing) {
      throw passing;
    } catch (RuntimeException | LinkageError fault) {
      throw new InputException("the technique " + name() + " has failed: " + fault);
    }
  }

  private void replay(Evidence evidence, Obligation goal, Budget budget) {
    if (evidence instanceof Loop loop) {
      Checker.checkLoop(given, loop);
    } else if (evidence instanceof Automaton automaton) {
      Checker.checkAutomaton(given, automaton, budget);
    } else {
      List<Obligation> goals = List.of(goal);
      for (ProofStep step :
          evidence instanceof Evidence.Steps several
              ? several.steps()
              : List.of((ProofStep) evidence)) {
        check(goals.size() == 1, "a step has no single premise to take");
        goals = step.premises(goals.get(0), budget);
      }
      check(!goals.contains(goal), "it leaves the goal as it is");
    }
  }
}
