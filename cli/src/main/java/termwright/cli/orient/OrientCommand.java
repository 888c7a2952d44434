package termwright.cli.orient;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.InputException;

/** {@code termwright orient}. */
@Command(
    name = "orient",
    description = "Find an order of each family that orients every rule, or prove that none does.",
    footer = "  termwright orient examples/example-5.3.tw --order ackbo,acrpo")
public final class OrientCommand extends FileCommand {
  @Mixin private OrderOptions orders = new OrderOptions();

  @Option(
      names = "--emit-smt",
      order = 20,
      description =
          "Print the question for one file and one order in SMT-LIB, and do not solve it.")
  private boolean emitSmt;

  @Mixin private CpfOption cpf = new CpfOption();

  @Override
  protected boolean certifies() {
    return cpf.isSet();
  }

  @Override
  protected List<Question> questions() {
    SearchOptions search = orders.searchOptions(options());
    List<OrderFamily> families = orders.families(options());
    if (cpf.isSet() && emitSmt) {
      throw new InputException("--emit-smt prints a script and no answer, so it excludes --cpf");
    }
    if (cpf.isSet() && !orders.hasFamilies()) {
      return List.of(
          new AnyOrderQuestion(
              options().families().select(AnyOrderQuestion.FAMILIES), search, cpf));
    }
    if (!emitSmt) {
      return families.stream()
          .<Question>map(family -> new OrientQuestion(family, search, cpf))
          .toList();
    }
    if (options().json()) {
      throw new InputException("--emit-smt prints a script and no answer, so it excludes --json");
    }
    if (families.size() > 1) {
      throw new InputException("--emit-smt prints one script, so it needs one --order");
    }
    return List.of(
        (problem, budget, threads) -> {
          String script = Searcher.toSmtLib(problem, families.get(0), search, budget);
          return Report.yes().withText(() -> script);
        });
  }

  @Override
  protected boolean writesDocument() {
    return emitSmt;
  }
}
