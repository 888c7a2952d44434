package termwright.termination;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.SolverFailure;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.internal.strategy.ProofSearch;
import termwright.termination.internal.strategy.Race;
import termwright.termination.internal.strategy.Strategy;
import termwright.termination.loop.Loops;
import termwright.termination.loop.SortedLoops;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Checker;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;

/** Proves or refutes that rules terminate modulo the axioms of their symbols. */
public final class Termination {
  private Termination() {}

  /**
   * Decides whether the problem's statements, read from left to right, terminate. A limit gives
   * MAYBE. A proof ignores sorts, which can only forbid steps; a loop counts only if it is well
   * sorted.
   *
   * @throws termwright.problem.InputException if the chosen order cannot take the problem's axioms
   */
  public static Verdict prove(Problem problem, TerminationOptions options, Budget budget) {
    return DeepStack.call(() -> decide(problem, options, budget));
  }

  private static Verdict decide(Problem problem, TerminationOptions options, Budget budget) {
    List<Rule> rules = problem.rules();
    Strategy strategy = new Strategy(problem, options);
    ProofSearch search = new ProofSearch(new Obligation.Rules(rules), strategy);
    try (Race race = new Race(options.threads())) {
      Optional<Evidence> refutation =
          Loops.ofIllFormed(rules).map(Evidence.class::cast).or(() -> search.run(race, budget));
      if (refutation.isPresent()) {
        return refuted(problem, refutation.get(), budget)
            .orElseGet(
                () ->
                    new Verdict.Unknown(
                        "the rules loop without their sorts, and proofs do not use sorts",
                        search.proof()));
      }
      Proof proof = search.proof();
      if (!proof.open().isEmpty()) {
        String unused =
            strategy.leftOut().isEmpty()
                ? ""
                : "; these take no such axioms%s, and were left out: %s"
                    .formatted(
                        options.certifiable() ? " or have no certificate" : "",
                        String.join(", ", strategy.leftOut()));
        return new Verdict.Unknown(
            "no technique makes progress on the "
                + (proof.open().get(0) instanceof Obligation.Pairs ? "pairs" : "rules")
                + " that remain"
                + unused,
            proof);
      }
      Checker.checkProof(rules, proof, budget);
      return new Verdict.Terminating(proof);
    } catch (LimitReached limit) {
      return new Verdict.Unknown(limit.reason(), search.proof());
    } catch (SolverFailure failure) {
      return new Verdict.Unknown(failure.reason(), search.proof());
    }
  }

  /** The NO, unless the sorts forbid the steps. */
  private static Optional<Verdict> refuted(Problem problem, Evidence refutation, Budget budget) {
    if (refutation instanceof Automaton automaton) {
      Term start = Checker.checkAutomaton(problem.rules(), automaton, budget);
      return problem.sorts().areUniform()
          ? Optional.of(new Verdict.Endless(automaton, start))
          : Optional.empty();
    }
    Optional<Loop> loop = SortedLoops.wellSorted((Loop) refutation, problem, budget);
    loop.ifPresent(found -> Checker.checkLoop(problem.rules(), found));
    return loop.map(Verdict.Looping::new);
  }
}
