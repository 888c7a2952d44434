package termwright.cli.terminate;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Step;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;

/** Shows a loop. */
public final class LoopReport {
  private static final Variable HOLE = Variable.named("[]");

  private LoopReport() {}

  /** The loop step by step, citing the problem's lines. */
  public static List<String> lines(Loop loop, Problem problem) {
    List<String> lines = new ArrayList<>(List.of("The rules loop:", "     " + loop.start()));
    for (Step step : loop.steps()) {
      String citation =
          problem.statements().stream()
              .filter(statement -> statement.asRule().equals(step.rule()))
              .map(Statement::citation)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .map(text -> " (" + text + ")")
              .orElse("");
      lines.add("  -> " + step.target() + "    by " + step.rule() + citation);
    }
    boolean same = loop.recurrence().equals(loop.start());
    lines.add(
        "The last term "
            + (loop.context().equals(Step.HOLE) ? "is " : "contains ")
            + (same ? "the first" : loop.recurrence() + ", an instance of the first")
            + ".");
    return lines;
  }

  /** The loop as JSON fields. The hole of a context is the variable {@code []}. */
  public static Map<String, Object> json(Loop loop) {
    return ImmutableMap.of(
        "start", loop.start(),
        "steps", loop.steps().stream().map(LoopReport::json).toList(),
        "context", shown(loop.context()),
        "substitution", loop.substitution());
  }

  private static Map<String, Object> json(Step step) {
    return ImmutableMap.of(
        "rule", step.rule(),
        "context", shown(step.context()),
        "substitution", step.substitution(),
        "result", step.target());
  }

  private static Term shown(Term context) {
    return Loop.fill(context, HOLE);
  }
}
