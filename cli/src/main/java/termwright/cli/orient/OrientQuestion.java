package termwright.cli.orient;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.certificates.Certificates;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.input.Inputs;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;

/** Whether an order of one family orients every rule, with the proof. */
record OrientQuestion(OrderFamily family, SearchOptions options, CpfOption cpf)
    implements Question {
  @Override
  public Map<String, String> labels() {
    return Map.of("order", family.name());
  }

  @Override
  public Report answer(Problem problem, Budget budget, int threads) {
    Inputs.refuseRewritingModuloEquations(problem);
    return cpf.isSet()
        ? cpf.report(
            Certificates.orient(problem, family, options, budget),
            result -> report(result, problem, budget),
            budget)
        : report(Searcher.orient(problem, family, options, budget), problem, budget);
  }

  private Report report(Orientation result, Problem problem, Budget budget) {
    if (result instanceof Orientation.Oriented yes) {
      return Report.yes()
          .with("parameters", yes.order().parameters().fields())
          .withText(() -> proof(problem, yes.order(), budget));
    }
    if (result instanceof Orientation.Unorientable no) {
      Report report =
          Report.no().with("conflict", no.conflict()).withText(() -> refutation(problem, no));
      return no.bound().map(bound -> report.with("bound", bound)).orElse(report);
    }
    return Report.maybe(((Orientation.Undecided) result).reason());
  }

  private String proof(Problem problem, ReductionOrder order, Budget budget) {
    List<String> lines = new ArrayList<>(List.of(family.description() + " orients every rule."));
    lines.addAll(order.parameters().lines());
    try {
      for (Rule rule : problem.rules()) {
        lines.addAll(order.explain(rule.left(), rule.right(), budget).lines());
      }
    } catch (LimitReached limit) {
      // The answer stands, since the search has made each of these comparisons.
      lines.add("... (further rules are not explained: " + limit.reason() + ")");
    }
    return String.join("\n", lines);
  }

  private String refutation(Problem problem, Orientation.Unorientable no) {
    List<String> conditions = new ArrayList<>();
    no.bound().ifPresent(conditions::add);
    if (options.total()) {
      conditions.add("a total precedence");
    }
    if (!problem.hints().and(options.hints()).isEmpty()) {
      conditions.add("the given parameters");
    }
    String with = conditions.isEmpty() ? "" : " with " + String.join(" and ", conditions);
    if (no.conflict().isEmpty()) {
      return "Whatever the rules, " + family.description() + " is not admissible" + with + ".";
    }
    String what = no.conflict().size() == 1 ? "this rule" : "these rules together";
    StringBuilder text =
        new StringBuilder(family.description() + " cannot orient " + what + with + ":");
    Set<Rule> unlisted = new HashSet<>(no.conflict());
    for (Statement statement : problem.statements()) {
      if (unlisted.remove(statement.asRule())) {
        String citation = statement.citation();
        text.append(
            "\n  " + statement.asRule() + (citation.isEmpty() ? "" : "  (" + citation + ")"));
      }
    }
    return text.toString();
  }
}
