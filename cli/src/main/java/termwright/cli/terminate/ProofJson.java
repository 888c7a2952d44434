package termwright.cli.terminate;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.term.Rule;
import termwright.termination.proof.ArgumentFilter.Choice;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.Components;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.SubtermCriterion;

/** A proof as JSON fields. Arguments are counted from 1. */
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
      fields.putAll(step(inference.step(), goal));
      fields.put(
          "premises", inference.premises().stream().map(p -> node(p, goal.rules())).toList());
    } else {
      fields.put("step", "open");
    }
    return fields;
  }

  private static Map<String, Object> step(ProofStep step, Obligation goal) {
    if (step instanceof Commutation) {
      return Map.of("step", "commutation");
    }
    if (step instanceof DependencyPairs) {
      return Map.of("step", "dependency-pairs");
    }
    if (step instanceof Components graph) {
      return ImmutableMap.of("step", "graph", "components", graph.parts());
    }
    if (step instanceof SubtermCriterion subterm) {
      return ImmutableMap.of(
          "step", "subterm-criterion",
          "projection",
              Maps.transformValues(subterm.projection().positions().asMap(), ProofJson::fromOne),
          "removed", subterm.removed());
    }
    if (step instanceof RuleRemoval removal) {
      return ImmutableMap.of(
          "step", "rule-removal", "by", order(removal.order()), "removed", removal.removed());
    }
    PairRemoval removal = (PairRemoval) step;
    return ImmutableMap.of(
        "step", "reduction-pair",
        "by", order(removal.order()),
        "usable", removal.usableRules(goal),
        "removed", removal.removed());
  }

  private static Map<String, Object> order(ReductionPair order) {
    if (order instanceof ReductionPair.Interpreted algebra) {
      return algebra.interpretation().fields();
    }
    ReductionPair.Filtered filtered = (ReductionPair.Filtered) order;
    return ImmutableMap.of(
        "order", filtered.family(),
        "parameters", filtered.parameters().fields(),
        "filter", Maps.transformValues(filtered.filter().choices(), ProofJson::choice),
        "unmarked", filtered.filter().unmarked());
  }

  /** A number if the symbol collapses, and otherwise a list. */
  static Object choice(Choice choice) {
    List<Integer> kept = fromOne(choice.kept());
    return choice.collapses() ? kept.get(0) : kept;
  }

  static List<Integer> fromOne(Collection<Integer> positions) {
    return positions.stream().map(position -> position + 1).toList();
  }
}
