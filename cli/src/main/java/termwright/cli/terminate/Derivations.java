package termwright.cli.terminate;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.format.TermWriter;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;

/** Shows rewrite steps, citing where a problem has their rules. */
public final class Derivations {
  private static final Variable HOLE = Variable.named("[]");

  private final Map<Rule, String> citations = new HashMap<>();
  private final TermWriter writer;

  /** For steps with this problem's statements, read from left to right. */
  public Derivations(Problem problem) {
    writer = TermWriter.of(problem);
    problem.statements().forEach(s -> citations.putIfAbsent(s.asRule(), s.citation()));
  }

  /** Where the problem has a rule, such as "line 4"; empty if that is not known. */
  public String citation(Rule rule) {
    return citations.getOrDefault(rule, "");
  }

  /** The rule with its citation. */
  public String cite(Rule rule) {
    return writer.write(rule) + (citation(rule).isEmpty() ? "" : " (" + citation(rule) + ")");
  }

  /** A line for the first term, and one for each step: its result and its rule. */
  public List<String> lines(Term start, List<Step> steps) {
    TermWriter terms = writer.about(start);
    return Stream.concat(
            Stream.of("     " + terms.write(start)),
            steps.stream().map(s -> "  -> " + terms.write(s.target()) + "    by " + cite(s.rule())))
        .toList();
  }

  /** The steps as JSON objects. */
  public List<Map<String, Object>> json(List<Step> steps) {
    return steps.stream().map(this::json).toList();
  }

  private Map<String, Object> json(Step step) {
    return ImmutableMap.of(
        "rule", step.rule(),
        "source", citation(step.rule()),
        "context", shown(step.context()),
        "substitution", step.substitution(),
        "result", step.target());
  }

  /** A context with the variable {@code []} as its hole. */
  static Term shown(Term context) {
    return Loop.fill(context, HOLE);
  }
}
