package termwright.cli.convert;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import termwright.cli.frame.Choices;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.format.Format;
import termwright.format.Problems;

/** Writes the same problem in another format. */
@Command(
    name = "convert",
    description = "Write a problem in another format.",
    footer = "  termwright convert examples/example-5.3.tw --to ari")
public final class ConvertCommand extends FileCommand {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = Choices.Targets.class,
      description = "tw (the default), ari, xml, wst, fvpgen, maude, tamarin or proverif.")
  private Format to = Format.TW;

  @Override
  protected boolean writesDocument() {
    return true;
  }

  @Override
  protected List<Question> questions() {
    return List.of(
        (problem, budget, threads) -> {
          String text = Problems.write(problem, to, console()::warn, budget);
          return Report.yes().with("format", to.id()).with("text", text).withText(() -> text);
        });
  }
}
