package termwright.cli.check;

import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.input.Inputs;
import termwright.limits.Budget;
import termwright.problem.Problem;

/** Whether a verifier can trust the rules, and if not, why and what to do. */
record CheckQuestion(CheckOptions options, Rerun rerun, boolean strict) implements Question {
  @Override
  public Question about(String file) {
    return new CheckQuestion(options, rerun.about(file), strict);
  }

  @Override
  public Report answer(Problem problem, Budget budget, int threads) {
    Inputs.refuseRewritingModuloEquations(problem);
    CheckOptions wanted =
        new CheckOptions(options.termination().withThreads(threads), options.persistent());
    Report report =
        new CheckReport(problem, Check.diagnose(problem, wanted, budget), rerun, budget).report();
    return strict ? report.failingOnNo() : report;
  }
}
