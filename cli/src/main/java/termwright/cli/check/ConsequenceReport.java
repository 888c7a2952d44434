package termwright.cli.check;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.check.Consequence;
import termwright.cli.terminate.Derivations;
import termwright.problem.Problem;
import termwright.rewriting.Step;

/** What the equations imply, for authors who get no repair. */
final class ConsequenceReport {
  /** Nobody follows a longer derivation on a screen. JSON has every step. */
  private static final int STEPS_SHOWN = 10;

  private final List<Consequence> consequences;
  private final Derivations derivations;

  ConsequenceReport(Problem problem, List<Consequence> consequences) {
    this.consequences = consequences;
    this.derivations = new Derivations(problem);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "The equations imply more than their rules show. If this is not meant, one of them is a mistake:");
    consequences.forEach(c -> lines.add("  " + c.meaning() + ": " + c.equation()));
    Consequence first = consequences.get(0);
    String which = consequences.size() == 1 ? "It" : "The first";
    if (first.steps().size() > STEPS_SHOWN) {
      String sources = first.steps().stream().map(this::source).distinct().collect(joining(", "));
      lines.add(
          "%s follows in %d steps from %s; --json has them."
              .formatted(which, first.steps().size(), sources));
    } else {
      lines.add(which + " follows so:");
      lines.add("    " + first.equation().left());
      first.steps().forEach(step -> lines.add("  = " + step.target() + "    by " + source(step)));
    }
    return lines;
  }

  List<Map<String, Object>> json() {
    return consequences.stream().map(this::json).toList();
  }

  private Map<String, Object> json(Consequence consequence) {
    return ImmutableMap.of(
        "kind", CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, consequence.kind().name()),
        "meaning", consequence.meaning(),
        "equation", consequence.equation(),
        "steps",
            consequence.steps().stream()
                .map(step -> ImmutableMap.of("source", source(step), "result", step.target()))
                .toList());
  }

  /** A step may use its equation from right to left. */
  private String source(Step step) {
    return Stream.of(step.rule(), step.rule().reversed())
        .map(derivations::citation)
        .filter(citation -> !citation.isEmpty())
        .findFirst()
        .orElse(step.rule().asEquation().toString());
  }
}
