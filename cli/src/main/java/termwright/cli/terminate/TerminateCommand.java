package termwright.cli.terminate;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.problem.InputException;
import termwright.termination.Techniques;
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

  @Option(
      names = "--strategy",
      order = 11,
      paramLabel = "TEXT",
      description =
          "Use only these techniques, in this order, with commas between them. The name default stands for the built-in strategy.")
  private @Nullable String strategy;

  @Mixin private CpfOption cpf = new CpfOption();

  @Override
  protected boolean certifies() {
    return cpf.isSet();
  }

  @Override
  protected List<Question> questions() {
    Techniques techniques = options().techniques();
    if (strategy != null) {
      if (!names.isEmpty()) {
        throw new InputException("--order is a strategy of its own, and cannot go with --strategy");
      }
      techniques =
          techniques.select(Splitter.onPattern("[,\\s]").omitEmptyStrings().splitToList(strategy));
    }
    TerminationOptions base =
        TerminationOptions.defaults()
            .withSearch(options().searchOptions())
            .withTechniques(techniques);
    if (names.isEmpty()) {
      return List.of(new TerminateQuestion(base, cpf));
    }
    return options().families().select(names).stream()
        .<Question>map(family -> new TerminateQuestion(base.withOrder(family), cpf))
        .toList();
  }
}
