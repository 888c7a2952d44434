package termwright.variadic;

import java.util.ArrayList;
import java.util.List;
import termwright.variadic.internal.Binding;
import termwright.variadic.internal.Inference;
import termwright.variadic.internal.enumeration.Chain;

/** One application of a rule: it turns a match equation into others and a solved equation. */
public final class Step {
  private final Inference inference;

  private Step(Inference inference) {
    this.inference = inference;
  }

  static List<Step> of(Chain<Inference> derivation) {
    return derivation.oldestFirst().stream().map(Step::new).toList();
  }

  /** The rule. */
  public MatchingRule rule() {
    return inference.rule();
  }

  /** The match equation that the rule was applied to, as {@code pattern << subject}. */
  public String equation() {
    return inference.goal().toString();
  }

  /** The solved equation, if the rule gives one, and then what remains to be solved. */
  public List<String> outcome() {
    List<String> outcome = new ArrayList<>();
    Binding solved = inference.solved();
    if (solved != null) {
      outcome.add(solved.toString());
    }
    inference.results().forEach(result -> outcome.add(result.toString()));
    return outcome;
  }
}
