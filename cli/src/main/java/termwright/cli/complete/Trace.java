package termwright.cli.complete;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.cli.frame.Report;
import termwright.completion.Derivation;
import termwright.completion.Derivation.Line;
import termwright.problem.Statement;

/** Derivations as a textbook prints them: each numbered rule with its parents. */
final class Trace {
  /** Origins line up behind statements up to this width. */
  private static final int COLUMN = 56;

  private Trace() {}

  /** The report with its text, followed by the derivations if there are any. */
  static Report finish(Report report, List<String> text, List<Derivation> derivations) {
    List<String> lines = new ArrayList<>(text);
    for (int i = 0; i < derivations.size(); i++) {
      lines.add(
          i < derivations.size() - 1
              ? "\nDerivation of an axiom (*), which is then built in:"
              : "\nDerivation, with * at what belongs to the result:");
      lines.addAll(lines(derivations.get(i)));
    }
    Report told = report.withText(() -> String.join("\n", lines));
    return derivations.isEmpty()
        ? told
        : told.with("derivations", derivations.stream().map(Trace::json).toList());
  }

  private static List<String> lines(Derivation derivation) {
    int longest =
        derivation.lines().stream()
            .mapToInt(line -> line.statement().toString().length())
            .max()
            .orElse(1);
    String layout = "%4d%s %-" + Math.min(longest, COLUMN) + "s  %s";
    return derivation.lines().stream()
        .map(
            line ->
                layout.formatted(
                    line.number(), line.conclusion() ? "*" : " ", line.statement(), origin(line)))
        .toList();
  }

  private static String origin(Line line) {
    List<Integer> parents = line.parents();
    String source =
        switch (parents.size()) {
          case 0 -> line.axiom().map(Trace::axiom).orElseThrow();
          case 1 -> "from " + parents.get(0);
          default -> "overlap of " + parents.get(0) + " and " + parents.get(1);
        };
    return line.simplifiers().isEmpty()
        ? source
        : line.simplifiers().stream()
            .map(String::valueOf)
            .collect(joining(", ", source + ", simplified by ", ""));
  }

  private static String axiom(Statement axiom) {
    return axiom.citation().isEmpty() ? "axiom" : "axiom, " + axiom.citation();
  }

  private static List<Map<String, Object>> json(Derivation derivation) {
    List<Map<String, Object>> lines = new ArrayList<>();
    for (Line line : derivation.lines()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("number", line.number());
      fields.put(line.statement().isRule() ? "rule" : "equation", line.statement().asRule());
      fields.put("parents", line.parents());
      fields.put("simplifiers", line.simplifiers());
      fields.put("result", line.conclusion());
      lines.add(fields);
    }
    return lines;
  }
}
