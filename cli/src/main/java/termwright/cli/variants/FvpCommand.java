package termwright.cli.variants;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.cli.frame.FileCommand;
import termwright.cli.frame.Question;
import termwright.cli.frame.Report;
import termwright.cli.frame.TargetOption;
import termwright.cli.orient.OrderOptions;
import termwright.cli.variants.ModuloOption.Reduction;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.variants.Export;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.Method;
import termwright.variants.saved.TheoryFile;

/** The {@code fvp} command. */
@Command(
    name = "fvp",
    description = "Prove the finite variant property, with a rewrite theory for the equations.",
    footer = "  termwright fvp examples/dh.tw")
public final class FvpCommand extends FileCommand {
  @Option(
      names = "--method",
      order = 1,
      paramLabel = "NAME",
      description = "auto (the default), narrowing or saturation.")
  private Method method = Method.AUTO;

  @Mixin private ModuloOption modulo = new ModuloOption();

  @Mixin private TargetOption target = new TargetOption();

  @Option(
      names = "--save",
      order = 4,
      paramLabel = "FILE",
      description = "Save the rewrite theory, for -t to load.")
  private @Nullable Path save;

  @Mixin private OrderOptions orders = new OrderOptions();

  @Override
  protected boolean writesDocument() {
    return target.isSet();
  }

  @Override
  protected List<Question> questions() {
    if (save != null) {
      requireSafeToSave(save);
    }
    FvpOptions wanted =
        new FvpOptions(
            method,
            orders.hasFamilies() ? orders.families(options()) : List.of(),
            orders.searchOptions(options()));
    Reduction reduction = modulo.reduction(this::readForAll);
    if (modulo.isSet() && (target.isSet() || save != null)) {
      console()
          .warn(
              "--to and --save write the whole theory: their readers know only C and AC, and need the rules that --modulo drops");
    }
    return List.of((problem, budget, threads) -> answer(problem, wanted, reduction, budget));
  }

  private void requireSafeToSave(Path target) {
    List<String> inputs = files();
    if (inputs.size() > 1) {
      throw new InputException("--save takes one theory, but there are " + inputs.size());
    }
    TheoryFile.requireWritable(target);
    try {
      Path input = Path.of(inputs.get(0));
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InputException(target.toString(), "--save would overwrite the input");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Report answer(Problem problem, FvpOptions wanted, Reduction reduction, Budget budget) {
    if (save != null && problem.sorts().restrict()) {
      throw new InputException("not supported with subsorts: --save");
    }
    FvpResult result = FiniteVariants.search(problem, wanted, budget);
    if (!(result instanceof FvpResult.Found found)) {
      return FvpReports.undecided(result);
    }
    Report report = reduction.apply(FvpReports.of(found, problem), found.theory(), budget);
    if (save != null) {
      TheoryFile.write(save, found.theory());
    }
    return target.attach(
        report, budget, to -> Export.write(found.theory(), problem, to, console()::warn, budget));
  }
}
