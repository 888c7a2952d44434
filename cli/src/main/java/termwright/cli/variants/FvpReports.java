package termwright.cli.variants;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.cli.complete.CompletionReports;
import termwright.cli.frame.Report;
import termwright.completion.Obstacle;
import termwright.completion.Presentation;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.variants.FvpResult;
import termwright.variants.FvpResult.Trial;
import termwright.variants.narrowing.GrowingFamily;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** The outcomes of the search for a rewrite theory, as text and as JSON. */
public final class FvpReports {
  /** The text shows no more of the orders that were tried. */
  private static final int SHOWN_TRIALS = 8;

  private FvpReports() {}

  static Report of(FvpResult.Found found, Problem source) {
    RewriteTheory theory = found.theory();

    return Report.yes()
        .with("rules", theory.rules().stream().map(FvpReports::json).toList())
        .with("convergent", theory.convergent())
        .with("normalizing", theory.normalizing())
        .with("axioms", CompletionReports.axioms(theory.symbols()))
        .with("method", found.method())
        .with("order", theory.orderFamily())
        .with("parameters", theory.orderOfRules().parameters().fields())
        .with("generated", found.generated())
        .withText(() -> text(found, source));
  }

  /** A variant as JSON fields. */
  public static Map<String, Object> json(RootRule rule) {
    return ImmutableMap.of(
        "symbol", rule.symbol(), "arguments", rule.arguments(), "result", rule.result());
  }

  private static String text(FvpResult.Found found, Problem source) {
    RewriteTheory theory = found.theory();
    List<RootRule> proper = theory.properRules();
    List<String> lines = new ArrayList<>();
    lines.add(
        "A %s rewrite theory with %d proper %s mimics the equations. It was found by %s."
            .formatted(
                theory.convergent() ? "convergent" : "non-convergent",
                proper.size(),
                proper.size() == 1 ? "rule" : "rules",
                found.method()));
    lines.addAll(CompletionReports.builtIn(Presentation.of(source)));
    lines.addAll(order(theory));
    section(
        theory.convergent() ? "Convergent system" : "Normalizing rules",
        theory.normalizing(),
        lines);
    section("Rules, beside the identity rule of each symbol", proper, lines);
    return String.join("\n", lines);
  }

  /** The order of a theory, and its least name if the rules have it. */
  static List<String> order(RewriteTheory theory) {
    List<String> lines = new ArrayList<>(List.of("order: " + theory.orderFamily()));
    lines.addAll(theory.orderOfRules().parameters().lines());
    if (theory.usesLeastName()) {
      lines.add(theory.leastName() + " is a new constant, the least of all terms.");
    }
    return lines;
  }

  private static void section(String title, List<?> items, List<String> lines) {
    if (!items.isEmpty()) {
      lines.add("\n" + title + ":");
      items.forEach(item -> lines.add("  " + item));
    }
  }

  /** MAYBE, for any result that has no rewrite theory. */
  static Report undecided(FvpResult result) {
    if (result instanceof FvpResult.Trivial trivial) {
      return Report.maybe(
              CompletionReports.triviality(trivial.collapse())
                  + "; rewrite theories exclude such a theory")
          .with("trivial", true)
          .with("collapse", trivial.collapse());
    }
    FvpResult.Unknown unknown = (FvpResult.Unknown) result;
    return CompletionReports.maybe(unknown.reason(), unknown.obstacle())
        .with("tried", unknown.trials().stream().map(FvpReports::json).toList())
        .withText(() -> String.join("\n", lines(unknown)));
  }

  private static Map<String, Object> json(Trial trial) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("method", trial.method());
    fields.put("order", trial.order());
    fields.put("parameters", trial.parameters().fields());
    trial
        .family()
        .ifPresent(
            family -> {
              fields.put("growing", family.members().stream().map(FvpReports::json).toList());
              fields.put("infinite", trial.infinite());
            });
    return fields;
  }

  /** What held completion up, and the orders tried, each with the variants that keep growing. */
  static List<String> lines(FvpResult.Unknown unknown) {
    List<String> lines = new ArrayList<>();
    if (!unknown.obstacle().equals(Obstacle.NONE)) {
      lines.add("\nCompletion found no convergent system to narrow.");
      lines.addAll(CompletionReports.lines(unknown.obstacle()));
    }
    List<Trial> trials = unknown.trials();
    for (Trial trial : trials.subList(0, Math.min(trials.size(), SHOWN_TRIALS))) {
      lines.add("\nTried %s with the order %s".formatted(trial.method(), trial.order()));
      trial.parameters().lines().forEach(line -> lines.add("  " + line));
      if (trial.family().isPresent()) {
        GrowingFamily family = trial.family().get();
        Rule culprit = family.culprit();
        lines.add(
            "  The variants of %s %s, by the rule %s:"
                .formatted(
                    family.symbol(), trial.infinite() ? "never end" : "keep growing", culprit));
        family.lines().forEach(line -> lines.add("    " + line));
      }
    }
    if (trials.size() > SHOWN_TRIALS) {
      lines.add("\nTried " + (trials.size() - SHOWN_TRIALS) + " more orders; --json lists them.");
    }
    return lines;
  }
}
