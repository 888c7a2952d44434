package termwright.cli.terminate;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.termination.TerminationOptions;

/** {@code termwright terminate}. */
@Command(
    name = "terminate",
    description = "Prove that the rules terminate modulo the axioms, or show a loop.",
    footer = "  termwright terminate examples/binary-arithmetic.tw")
public final class TerminateCommand extends FileCommand {
  @Option(
      names = "--order",
      split = ",",
      order = 10,
      paramLabel = "NAME",
      description =
          "Use only dependency pairs with this family of orders. Several names, or all, give an"
              + " answer for each.")
  private List<String> names = new ArrayList<>();

  @Mixin private CpfOption cpf = new CpfOption();

  @Override
  protected boolean certifies() {
    return cpf.isSet();
  }

  @Override
  protected List<Question> questions() {
    TerminationOptions base = TerminationOptions.defaults().withSearch(options().searchOptions());
    if (names.isEmpty()) {
      return List.of(new TerminateQuestion(base, cpf));
    }
    return options().families().select(names).stream()
        .<Question>map(family -> new TerminateQuestion(base.withOrder(family), cpf))
        .toList();
  }
}
