package termwright.cli.terminate;

import static com.google.common.base.Preconditions.checkState;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;

/** A proof as JSON fields. */
public final class ProofJson {
  private ProofJson() {}

  /** The tree of a proof, open leaves included. */
  public static Map<String, Object> of(Proof proof) {
    return node(proof, List.of());
  }

  static Map<String, Object> ofGoal(Obligation goal) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (goal instanceof Obligation.Pairs pairs) {
      fields.put("pairs", pairs.pairs());
      fields.put("axiomPairs", pairs.axiomPairs());
      if (!pairs.innermost().isEmpty()) {
        fields.put("innermost", true);
      }
    }
    fields.put("rules", goal.rules());
    return fields;
  }

  /** A node has the rules of its parent unless it lists its own. */
  private static Map<String, Object> node(Proof proof, List<Rule> inherited) {
    Obligation goal = proof.goal();
    Map<String, Object> fields = ofGoal(goal);
    fields.remove("rules", inherited);
    if (proof instanceof Proof.Inference inference) {
      Description step = inference.describe();
      fields.put("step", step.name());
      step.fields()
          .forEach(
              (name, value) ->
                  checkState(
                      fields.put(name, value) == null,
                      "a step has the field %s of its goal",
                      name));
      fields.put(
          "premises", inference.premises().stream().map(p -> node(p, goal.rules())).toList());
    } else {
      fields.put("step", "open");
    }
    return fields;
  }
}
