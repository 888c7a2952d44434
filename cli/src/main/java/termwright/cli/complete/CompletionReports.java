package termwright.cli.complete;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.cli.frame.Report;
import termwright.cli.terminate.ProofJson;
import termwright.cli.terminate.ProofText;
import termwright.completion.Obstacle;
import termwright.completion.Outcome;
import termwright.completion.Presentation;
import termwright.completion.RewriteOrder;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Symbol;

/** The outcomes of completion, as text and as JSON. */
public final class CompletionReports {
  private CompletionReports() {}

  /** The report of an outcome, with its derivation if {@code trace} asks for it. */
  public static Report of(Outcome outcome, boolean trace) {
    if (outcome instanceof Outcome.Convergent system) {
      Report report =
          Report.yes()
              .with("rules", system.rules())
              .with("axioms", axioms(system.presentation().problem().symbols()))
              .with("order", system.orderName())
              .with("parameters", system.order().parameters().fields());
      if (system.order() instanceof RewriteOrder order) {
        report = report.with("proof", ProofJson.of(order.proof()));
      }
      return Trace.finish(report, lines(system), trace ? system.derivations() : List.of());
    }
    if (outcome instanceof Outcome.Trivial trivial) {
      String sentence = "No convergent system exists, since " + triviality(trivial.collapse());
      Report report = Report.no().with("trivial", true).with("collapse", trivial.collapse());
      return Trace.finish(report, List.of(sentence + "."), trivial.derivations());
    }
    return unfinished((Outcome.Unfinished) outcome);
  }

  /** The symbols that have axioms, by name. */
  public static Map<String, Axioms> axioms(List<Symbol> symbols) {
    Map<String, Axioms> axioms = new LinkedHashMap<>();
    symbols.stream()
        .filter(symbol -> symbol.axioms() != Axioms.NONE)
        .forEach(symbol -> axioms.put(symbol.name(), symbol.axioms()));
    return axioms;
  }

  /** The phrase that says a theory is trivial. */
  public static String triviality(Equation collapse) {
    return "the theory is trivial: %s follows from the equations, so all terms are equal"
        .formatted(collapse);
  }

  /** Which axioms the rules are modulo, and which equations were recognised as such. */
  public static List<String> builtIn(Presentation presentation) {
    List<String> lines = new ArrayList<>();
    Map<String, Axioms> axioms = axioms(presentation.problem().symbols());
    if (!axioms.isEmpty()) {
      lines.add(
          axioms.entrySet().stream()
              .map(entry -> entry.getKey() + " is " + entry.getValue())
              .collect(joining(", ", "axioms: ", "")));
    }
    for (Statement statement : presentation.recognised()) {
      String citation = statement.citation().isEmpty() ? "derived" : statement.citation();
      lines.add("recognised and built in: " + statement.asEquation() + "  (" + citation + ")");
    }
    return lines;
  }

  private static List<String> lines(Outcome.Convergent system) {
    int count = system.rules().size();
    List<String> lines = new ArrayList<>();
    lines.add(
        "A convergent system of %d %s, %s."
            .formatted(
                count,
                count == 1 ? "rule" : "rules",
                system
                    .family()
                    .map(family -> "oriented by " + family.description())
                    .orElse("with a termination proof")));
    lines.addAll(builtIn(system.presentation()));
    lines.addAll(system.order().parameters().lines());
    system.rules().forEach(rule -> lines.add("  " + rule));
    if (system.order() instanceof RewriteOrder order) {
      lines.add("\n" + ProofText.of(order.proof()).stripTrailing());
    }
    return lines;
  }

  private static Report unfinished(Outcome.Unfinished unfinished) {
    Obstacle obstacle = unfinished.obstacle();
    List<String> lines = new ArrayList<>(builtIn(unfinished.presentation()));
    lines.add(
        "Tried %d %s to orient the equations, with %s."
            .formatted(
                unfinished.runs(),
                unfinished.runs() == 1 ? "way" : "ways",
                String.join(", ", unfinished.families())));
    lines.addAll(lines(obstacle));
    return maybe(unfinished.reason(), obstacle).withText(() -> String.join("\n", lines));
  }

  /** MAYBE, with the obstacle in its reason and its fields. */
  public static Report maybe(String reason, Obstacle obstacle) {
    return Report.maybe(reason + summary(obstacle))
        .with("unorientable", obstacle.unorientable())
        .with("growing", obstacle.growing());
  }

  /** The equations and the rules that hold completion up. */
  public static List<String> lines(Obstacle obstacle) {
    List<String> lines = new ArrayList<>();
    if (!obstacle.unorientable().isEmpty()) {
      lines.add("These equations were not oriented:");
      obstacle.unorientable().forEach(equation -> lines.add("  " + equation));
    }
    if (!obstacle.growing().isEmpty()) {
      lines.add("This family of rules keeps growing:");
      obstacle.growing().forEach(rule -> lines.add("  " + rule));
      lines.add("  ...");
    }
    return lines;
  }

  private static String summary(Obstacle obstacle) {
    if (!obstacle.unorientable().isEmpty()) {
      return "; cannot orient " + obstacle.unorientable().get(0);
    }
    return obstacle.growing().isEmpty()
        ? ""
        : "; the rules keep growing from " + obstacle.growing().get(0);
  }
}
