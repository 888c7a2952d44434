package termwright.variadic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One application of a rule: it turns a match equation into others and a solved equation. */
public final class Step {
  private final MatchingRule rule;
  private final Goal goal;
  private final List<Goal> results;
  private final @Nullable Binding solved;

  Step(MatchingRule rule, Goal goal, List<Goal> results, @Nullable Binding solved) {
    this.rule = rule;
    this.goal = goal;
    this.results = results;
    this.solved = solved;
  }

  /** The rule. */
  public MatchingRule rule() {
    return rule;
  }

  /** The match equation that the rule was applied to, as {@code pattern << subject}. */
  public String equation() {
    return goal.toString();
  }

  /** The solved equation, if the rule gives one, and then what remains to be solved. */
  public List<String> outcome() {
    List<String> outcome = new ArrayList<>();
    if (solved != null) {
      outcome.add(solved.toString());
    }
    results.forEach(result -> outcome.add(result.toString()));
    return outcome;
  }

  List<Goal> results() {
    return results;
  }

  @Nullable Binding solved() {
    return solved;
  }
}
