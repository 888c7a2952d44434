package termwright.cli.variants;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import termwright.cli.frame.Report;
import termwright.cli.frame.input.Inputs;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.variants.modulo.ReducedTheory;
import termwright.variants.modulo.Subtheory;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** The option {@code --modulo} of {@code fvp}, and what it changes in a report. */
final class ModuloOption {
  @Option(
      names = "--modulo",
      order = 2,
      paramLabel = "THEORY",
      description =
          "Drop the rules that are superfluous modulo xor, ag, or the equations of a file.")
  private @Nullable String name;

  /** What the option does to the report on a theory. */
  interface Reduction {
    Report apply(Report report, RewriteTheory theory, Budget budget);
  }

  boolean isSet() {
    return name != null;
  }

  /** Reads the file, if one is named, so that a wrong one is refused before any work is done. */
  Reduction reduction(Function<String, Problem> reader) {
    if (name == null) {
      return (report, theory, budget) -> report;
    }
    BiFunction<RewriteTheory, Budget, Subtheory> subtheory = subtheory(name, reader);
    return (report, theory, budget) -> {
      theory.requireUnsorted("--modulo");
      return amend(report, ReducedTheory.of(subtheory.apply(theory, budget), budget));
    };
  }

  private static BiFunction<RewriteTheory, Budget, Subtheory> subtheory(
      String name, Function<String, Problem> reader) {
    if (name.equals("xor")) {
      return Subtheory::xor;
    }
    if (name.equals("ag")) {
      return Subtheory::abelianGroups;
    }
    if (!name.equals("-") && !Files.exists(Inputs.path(name))) {
      throw new InputException("--modulo takes xor, ag or a file, and there is no file " + name);
    }
    Problem part = reader.apply(name);
    return (theory, budget) -> Subtheory.of(theory, part, budget);
  }

  private static Report amend(Report report, ReducedTheory reduced) {
    return report
        .with("rules", reduced.rules().stream().map(FvpReports::json).toList())
        .with("modulo", reduced.modulo())
        .with("superfluous", superfluous(reduced))
        .with("minimal", reduced.minimal())
        .withText(() -> text(reduced));
  }

  private static int superfluous(ReducedTheory reduced) {
    return reduced.whole().rules().size() - reduced.rules().size();
  }

  private static String text(ReducedTheory reduced) {
    RewriteTheory whole = reduced.whole();
    List<RootRule> proper = reduced.properRules();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Modulo the theory below, a rewrite theory with %d proper %s mimics the equations."
            .formatted(proper.size(), proper.size() == 1 ? "rule" : "rules"));
    lines.add("Modulo C and AC alone, it has %d more.".formatted(superfluous(reduced)));
    if (!reduced.minimal()) {
      lines.add("A limit was reached, so more rules may be superfluous.");
    }
    lines.addAll(FvpReports.order(whole));
    lines.add("\nModulo:");
    whole.symbols().stream()
        .filter(symbol -> symbol.axioms().isCommutative())
        .forEach(symbol -> lines.add("  " + symbol + " is " + symbol.axioms()));
    reduced.modulo().forEach(equation -> lines.add("  " + equation));
    lines.add(
        "\nRules, beside the identity rule of each symbol:" + (proper.isEmpty() ? " none" : ""));
    proper.forEach(rule -> lines.add("  " + rule));
    return String.join("\n", lines);
  }
}
