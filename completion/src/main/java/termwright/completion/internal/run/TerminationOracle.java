package termwright.completion.internal.run;

import java.util.List;
import java.util.Optional;
import termwright.completion.RewriteOrder;
import termwright.completion.internal.Tuning;
import termwright.limits.Budget;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;

/**
 * The termination prover of one run, after Wehrman, Stump and Westbrook, <i>Slothrop: Knuth-Bendix
 * completion with a modern termination checker</i>. A proof costs as much as thousands of critical
 * pairs, so unlike there it is sought only where the run's order fails, and once at the end.
 */
final class TerminationOracle {
  private final TerminationOptions options;
  private final Allowance allowance = new Allowance(Tuning.ORACLE_WORK, Tuning.ORACLE_GROWTH);
  private long spent;

  TerminationOracle(SearchOptions search) {
    SearchOptions plain = SearchOptions.defaults().withSolver(search.solver());
    this.options = TerminationOptions.defaults().withSearch(plain).withThreads(1);
  }

  /** Whether to ask now, in a run that has done this much work in all. */
  boolean isDue(long allWork) {
    boolean due = spent <= Tuning.ORACLE_HEAD_START * allowance.work() + allWork / Tuning.RUN_SHARE;
    allowance.record(!due);
    return due;
  }

  /** The order of these rules, if they are found to terminate. */
  Optional<RewriteOrder> prove(List<Rule> rules, Budget budget) {
    Budget slice = budget.slice(allowance.work());
    Verdict verdict = Termination.prove(Problem.ofRules(rules), options, slice);
    budget.check();
    spent += slice.spent();
    allowance.record(verdict instanceof Verdict.Unknown && slice.isExhausted());
    return verdict instanceof Verdict.Terminating yes
        ? Optional.of(new RewriteOrder(rules, yes.proof()))
        : Optional.empty();
  }

  /** Whether a question went unanswered for lack of work. If so, the next ones get more. */
  boolean tryHarder() {
    return allowance.raise();
  }
}
