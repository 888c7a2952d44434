package termwright.cli.orient;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.limits.Budget;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;

/**
 * Whether some order that CPF has orients every rule. There is room for one certificate, so the
 * first that does is taken.
 */
record AnyOrderQuestion(List<OrderFamily> families, SearchOptions options, CpfOption cpf)
    implements Question {
  /** Where CPF has the other built-in families, these contain them. */
  static final List<String> FAMILIES = List.of("ackbo", "acrpo", "ackbo-sc", "poly");

  @Override
  public Report answer(Problem problem, Budget budget, int threads) {
    Set<String> reasons = new HashSet<>();
    for (OrderFamily family : families) {
      Report report = new OrientQuestion(family, options, cpf).answer(problem, budget, threads);
      if (report.reason().isEmpty()) {
        return report.with("order", family.name());
      }
      reasons.add(report.reason().get());
      budget.check();
    }
    // A reason that is the same for all is about the problem.
    return Report.maybe(
        reasons.size() == 1
            ? reasons.iterator().next()
            : "no order that CPF can express was found, of " + String.join(", ", FAMILIES));
  }
}
