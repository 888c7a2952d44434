package termwright.cli.check;

import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import termwright.check.CheckOptions;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.format.internal.proverif.ProverifModel;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.termination.TerminationOptions;

/** {@code termwright check}. */
@Command(
    name = "check",
    description =
        "Check that a model's equations terminate, are confluent and have finite variants.",
    footer = "  termwright check examples/protocols/masking.spthy")
public final class CheckCommand extends FileCommand {
  @Option(
      names = "--persist",
      order = 1,
      description = "Narrow until the time limit, even if the variants seem to keep growing.")
  private boolean persist;

  @Option(names = "--strict", order = 2, description = "Exit with status 4 if an answer is NO.")
  private boolean strict;

  @Option(
      names = "--fix",
      order = 3,
      description = "Print the whole model with its equations repaired, and nothing else.")
  private boolean fix;

  @Override
  protected boolean writesDocument() {
    return fix;
  }

  @Override
  protected ExitStatus run() {
    if (!fix) {
      return super.run();
    }
    if (strict) {
      throw new InputException("--fix prints a model, and no answer that --strict could fail on");
    }
    return runOnTexts(
        (model, warnings, budget, threads) ->
            FixReport.of(
                model,
                new CheckOptions(termination().withThreads(threads), persist),
                warnings,
                budget));
  }

  private TerminationOptions termination() {
    return TerminationOptions.defaults().withSearch(options().searchOptions());
  }

  /** A ProVerif model is judged as it stands, and not by the statements that are made of it. */
  @Override
  protected List<String> warningsOf(Problem problem) {
    Set<String> beside =
        ProverifModel.of(problem).map(ProverifModel::statementWarnings).orElse(Set.of());
    return problem.warnings().stream().filter(warning -> !beside.contains(warning)).toList();
  }

  @Override
  protected List<Question> questions() {
    return List.of(
        new CheckQuestion(
            new CheckOptions(termination(), persist),
            new Rerun("-", options().from(), this::argumentsFor),
            strict));
  }
}
