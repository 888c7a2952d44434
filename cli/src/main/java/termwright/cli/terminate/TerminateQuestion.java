package termwright.cli.terminate;

import java.util.Map;
import java.util.Set;
import termwright.certificates.Certificates;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.input.Inputs;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;
import termwright.termination.proof.Checker;

/** Whether the rules terminate, with the proof, the loop, or the goals that remain. */
record TerminateQuestion(TerminationOptions options, CpfOption cpf) implements Question {
  @Override
  public Map<String, String> labels() {
    return options.order().map(family -> Map.of("order", family.name())).orElse(Map.of());
  }

  @Override
  public Report answer(Problem problem, Budget budget, int threads) {
    Inputs.refuseRewritingModuloEquations(problem);
    TerminationOptions wanted = options.withThreads(threads);
    return cpf.isSet()
        ? cpf.report(
            Certificates.terminate(problem, wanted, budget),
            verdict -> report(verdict, problem),
            budget)
        : report(Termination.prove(problem, wanted, budget), problem);
  }

  private Report report(Verdict verdict, Problem problem) {
    if (verdict instanceof Verdict.Terminating yes) {
      Report report = Report.yes().with("proof", ProofJson.of(yes.proof()));
      // Whoever names an order knows that it is trusted.
      Set<String> trusted = options.order().isPresent() ? Set.of() : Checker.trusted(yes.proof());
      return (trusted.isEmpty() ? report : report.trusting(trusted))
          .withText(() -> ProofText.of(yes.proof()));
    }
    if (verdict instanceof Verdict.Looping no) {
      return Report.no()
          .with("loop", LoopReport.json(no.loop(), problem))
          .withText(() -> String.join("\n", LoopReport.lines(no.loop(), problem)));
    }
    if (verdict instanceof Verdict.Endless no) {
      return Report.no()
          .with("automaton", AutomatonReport.json(no))
          .withText(() -> String.join("\n", AutomatonReport.lines(no, problem)));
    }
    Verdict.Unknown maybe = (Verdict.Unknown) verdict;
    return Report.maybe(maybe.reason())
        .with("remaining", maybe.attempt().open().stream().map(ProofJson::ofGoal).toList())
        .with("proof", ProofJson.of(maybe.attempt()))
        .withText(() -> ProofText.ofOpenGoals(maybe.attempt()));
  }
}
