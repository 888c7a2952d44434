package termwright.cli.rewriting;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;

/** The {@code normalize} command. */
@Command(
    name = "normalize",
    description = "Rewrite a term to its normal form.",
    footer = "  termwright normalize -t examples/binary-arithmetic.tw 'i(i(nil)) * i(i(nil))'")
public final class NormalizeCommand extends TermCommand {
  @Parameters(paramLabel = "TERM", description = "The term, or @FILE.")
  private String text = "";

  @Option(names = "--trace", description = "Show each step, with its rule.")
  private boolean trace;

  @Override
  protected ExitStatus run() {
    return answer(this::normalize);
  }

  private Report normalize(Budget budget) {
    Problem theory = readTheory();
    Term term = readTerms(theory, text).get(0);
    if (theory.hasEquations()) {
      throw new InputException("normalize needs rules, and the theory has equations");
    }
    for (Statement rule : theory.statements()) {
      if (!rule.asRule().isWellFormed()) {
        return Report.maybe(
            "the rules do not terminate: "
                + rule
                + " ("
                + rule.citation()
                + ") has a variable as its left side, or a new one on its right");
      }
    }
    return normalForm(term, theory.rules(), budget);
  }

  private Report normalForm(Term term, List<Rule> rules, Budget budget) {
    Rewriter rewriter = Rewriter.of(rules);
    Term normal = rewriter.normalize(term, budget);
    Report report = Report.yes().with("term", normal);
    if (!trace) {
      return report.withText(normal::toString);
    }
    List<Step> steps = rewriter.derivation(term, budget);
    List<Rule> path = new ArrayList<>();
    StringBuilder lines = new StringBuilder(normal + "\n\n   " + term + "\n");
    for (Step step : steps) {
      Term target = step.target();
      budget.spend(target.size());
      path.add(new Rule(step.source(), target));
      lines.append("-> ").append(target).append("    by ").append(step.rule()).append('\n');
    }
    return report.with("steps", path).withText(lines::toString);
  }
}
