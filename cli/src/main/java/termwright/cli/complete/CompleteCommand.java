package termwright.cli.complete;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.certificates.Certificates;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.TargetOption;
import termwright.cli.orient.OrderOptions;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.variants.Export;

/** {@code termwright complete}. */
@Command(
    name = "complete",
    description = "Turn equations into a convergent system, and find the order for it.",
    footer = "  termwright complete examples/group.tw")
public final class CompleteCommand extends FileCommand {
  @Option(names = "--trace", order = 1, description = "Show where each rule came from.")
  private boolean trace;

  @Mixin private TargetOption target = new TargetOption();

  @Mixin private OrderOptions orders = new OrderOptions();

  @Mixin private CpfOption cpf = new CpfOption();

  @Override
  protected boolean certifies() {
    return cpf.isSet();
  }

  @Override
  protected boolean writesDocument() {
    return target.isSet();
  }

  @Override
  protected List<Question> questions() {
    if (cpf.isSet() && target.isSet()) {
      throw new InputException("--cpf and --to exclude each other, since each prints a document");
    }
    CompletionOptions wanted =
        CompletionOptions.defaults()
            .withFamilies(orders.hasFamilies() ? orders.families(options()) : List.of())
            .withSearch(orders.searchOptions(options()));
    return List.of(
        (problem, budget, threads) -> answer(problem, wanted.withThreads(threads), budget));
  }

  private Report answer(Problem problem, CompletionOptions wanted, Budget budget) {
    if (cpf.isSet()) {
      return cpf.report(
          Certificates.complete(problem, wanted, budget),
          found -> CompletionReports.of(found, trace),
          budget);
    }
    Outcome outcome = Completion.complete(problem, wanted, budget, this::show);
    Report report = CompletionReports.of(outcome, trace);
    return outcome instanceof Outcome.Convergent system
        ? target.attach(report, budget, to -> Export.write(system, to, console()::warn, budget))
        : report;
  }

  private void show(Completion.Progress progress) {
    console()
        .progress(
            "completing: %d orientations tried, %d rules in the longest run"
                .formatted(progress.runs(), progress.rules()));
  }
}
