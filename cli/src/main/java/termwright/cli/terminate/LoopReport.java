package termwright.cli.terminate;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.format.TermWriter;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.termination.proof.Loop;

/** Shows a loop, citing the problem's lines. */
public final class LoopReport {
  private LoopReport() {}

  /** The loop step by step. */
  public static List<String> lines(Loop loop, Problem problem) {
    List<String> lines = new ArrayList<>(List.of("The rules loop:"));
    lines.addAll(new Derivations(problem).lines(loop.start(), loop.steps()));
    boolean same = loop.recurrence().equals(loop.start());
    lines.add(
        "The last term "
            + (loop.context().equals(Step.HOLE) ? "is " : "contains ")
            + (same
                ? "the first"
                : TermWriter.of(problem).write(loop.recurrence()) + ", an instance of the first")
            + ".");
    return lines;
  }

  /** The loop as JSON fields. */
  public static Map<String, Object> json(Loop loop, Problem problem) {
    return ImmutableMap.of(
        "start", loop.start(),
        "steps", new Derivations(problem).json(loop.steps()),
        "context", Derivations.shown(loop.context()),
        "substitution", loop.substitution());
  }
}
