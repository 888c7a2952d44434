package termwright.cli.convert;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.TargetOption;
import termwright.format.Format;
import termwright.format.Problems;

/** Writes the same problem in another format. */
@Command(
    name = "convert",
    description = "Write a problem in another format, by default tw.",
    footer = "  termwright convert examples/example-5.3.tw --to ari")
public final class ConvertCommand extends FileCommand {
  @Mixin private TargetOption target = new TargetOption(Format.TW);

  @Override
  protected boolean writesDocument() {
    return true;
  }

  @Override
  protected List<Question> questions() {
    return List.of(
        (problem, budget, threads) ->
            target.attach(
                Report.yes(), budget, to -> Problems.write(problem, to, console()::warn, budget)));
  }
}
