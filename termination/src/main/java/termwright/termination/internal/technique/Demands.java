package termwright.termination.internal.technique;

import static java.util.Objects.requireNonNull;
import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import termwright.limits.Budget;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.UsableRules;

/**
 * What a reduction pair has to orient, while it is still open which arguments it regards.
 *
 * @param weak the pairs and rules that must not increase, each with the condition for that
 * @param removable those of which at least one must decrease
 */
record Demands(Map<Rule, Formula> weak, List<Rule> removable) {
  /** For the removal of rules: everything counts. */
  static Demands ofAll(Obligation goal) {
    Map<Rule, Formula> weak = new LinkedHashMap<>();
    goal.allPairs().forEach(pair -> weak.put(pair, Formula.TRUE));
    goal.rules().forEach(rule -> weak.put(rule, Formula.TRUE));
    return new Demands(weak, List.copyOf(weak.keySet()));
  }

  /** For the removal of pairs: a rule counts if it is called at a regarded position. */
  static Demands ofUsable(
      Obligation goal,
      Circuit circuit,
      BiFunction<Symbol, Integer, Formula> regards,
      Budget budget) {
    Map<Rule, Formula> weak = new LinkedHashMap<>();
    goal.allPairs().forEach(pair -> weak.put(pair, Formula.TRUE));
    UsableRules calls = new UsableRules(goal, budget);
    // Modulo axioms, the rules of a symbol are usable together.
    boolean plain = goal.isPlain();
    Map<Symbol, Formula> shared = new HashMap<>();
    for (Rule rule : calls.under((symbol, argument) -> true)) {
      weak.put(
          rule,
          plain
              ? circuit.variable()
              : shared.computeIfAbsent(root(rule.left()), symbol -> circuit.variable()));
    }
    weak.forEach(
        (rule, condition) ->
            Occurrences.visit(
                rule.right(),
                condition,
                circuit,
                regards,
                (term, regarded) -> {
                  if (term instanceof Application call) {
                    Formula flag =
                        circuit.and(
                            Lists.transform(
                                calls.calledBy(rule, call),
                                called -> requireNonNull(weak.get(called))));
                    circuit.require(circuit.implies(regarded, flag));
                  }
                }));
    return new Demands(weak, goal.allPairs());
  }

  /** The pairs and rules that a model has to orient. */
  List<Rule> weakIn(Model model) {
    return List.copyOf(Maps.filterValues(weak, model::holds).keySet());
  }
}
