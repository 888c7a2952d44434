package termwright.cli.rewriting;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import termwright.cli.complete.CompletionReports;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.cli.variants.GivenTheory;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;

/** The {@code normalize} command. */
@Command(
    name = "normalize",
    description = "Rewrite a term to its normal form. A theory with equations is completed first.",
    footer = "  termwright normalize -t examples/binary-arithmetic.tw 'i(i(nil)) * i(i(nil))'")
public final class NormalizeCommand extends TermCommand {
  @Parameters(paramLabel = "TERM", description = "The term, or @FILE.")
  private String text = "";

  @Option(names = "--trace", description = "Show each step, with its rule.")
  private boolean trace;

  @Override
  protected boolean instantiatesVariables() {
    return false;
  }

  @Override
  protected ExitStatus run() {
    return answer(this::normalize);
  }

  private Report normalize(Budget budget) {
    GivenTheory given = GivenTheory.load(theoryOptions(), this::readTheory, budget);
    Problem theory = given.problem();
    Term term = readTerms(theory, text).get(0);
    if (given.saved().isPresent()) {
      return bySavedTheory(term, given.saved().get(), budget);
    }
    return theory.hasEquations()
        ? byCompletion(term, theory, budget)
        : byRules(term, given, budget);
  }

  private Report bySavedTheory(Term term, RewriteTheory theory, Budget budget) {
    if (theory.convergent()) {
      return normalForm(term, theory.normalizing(), TermWriter.PLAIN, budget);
    }
    if (trace) {
      throw new InputException(
          "--trace shows rewrite steps, but the saved theory is not convergent");
    }
    Term least = new Evaluator(theory).normalForm(term, budget);
    return Report.yes().with("term", least).withText(least::toString);
  }

  private Report byCompletion(Term term, Problem theory, Budget budget) {
    CompletionOptions wanted =
        CompletionOptions.defaults()
            .withSearch(options().searchOptions())
            .withThreads(options().jobs());
    Outcome outcome = Completion.complete(theory, wanted, budget);
    if (outcome instanceof Outcome.Convergent system) {
      return normalForm(system.presentation().lift(term), system.rules(), TermWriter.PLAIN, budget);
    }
    return outcome instanceof Outcome.Trivial trivial
        ? Report.maybe(CompletionReports.triviality(trivial.collapse())).with("trivial", true)
        : CompletionReports.of(outcome, false);
  }

  private Report byRules(Term term, GivenTheory given, Budget budget) {
    Problem theory = given.problem();
    for (Statement rule : theory.statements()) {
      if (rule.left() instanceof Variable && !theory.sorts().areUniform()) {
        return Report.maybe(
            "not supported: a left side is a variable of a sort, in "
                + given.writer().write(rule.asRule())
                + " ("
                + rule.citation()
                + ")");
      }
      if (!rule.asRule().isWellFormed()) {
        return Report.maybe(
            "the rules do not terminate: "
                + rule
                + " ("
                + rule.citation()
                + ") has a variable as its left side, or a new one on its right");
      }
    }
    return normalForm(term, theory.rules(), given.writer(), budget);
  }

  private Report normalForm(Term term, List<Rule> rules, TermWriter writer, Budget budget) {
    Rewriter rewriter = Rewriter.of(rules);
    Term normal = rewriter.normalize(term, budget);
    Report report = Report.yes().with("term", normal);
    if (!trace) {
      return report.withText(() -> writer.write(normal));
    }
    List<Step> steps = rewriter.derivation(term, budget);
    List<Rule> path = new ArrayList<>();
    StringBuilder lines =
        new StringBuilder(writer.write(normal) + "\n\n   " + writer.write(term) + "\n");
    for (Step step : steps) {
      Term target = step.target();
      budget.spend(target.size());
      path.add(new Rule(step.source(), target));
      lines
          .append("-> ")
          .append(writer.write(target))
          .append("    by ")
          .append(writer.write(step.rule()))
          .append('\n');
    }
    return report.with("steps", path).withText(lines::toString);
  }
}
