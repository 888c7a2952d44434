package termwright.orientation;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.circuit.Conflict;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solution;
import termwright.term.Rule;
import termwright.term.Symbol;

/** An {@link OrderSpace} that is asked about rules: each is encoded once, and then assumed. */
final class RuleCircuit {
  private final OrderSpace space;
  private final List<Formula> preferences;
  private final Map<Rule, Formula> encoded = new HashMap<>();

  RuleCircuit(
      OrderFamily family, Collection<Symbol> symbols, SearchOptions options, Budget budget) {
    space = new OrderSpace(family, symbols, options, budget);
    preferences = options.uniformWeights() ? space.preferences() : List.of();
  }

  /** The number of encoded rules. */
  int size() {
    return encoded.size();
  }

  boolean has(Rule rule) {
    return encoded.containsKey(rule);
  }

  Solution solve(List<Rule> rules, Budget budget) {
    return solve(rules, List.of(), budget);
  }

  /**
   * Like {@link #solve}, under further demands. It gives up a preference only where it is part of a
   * conflict.
   */
  Solution solvePreferring(List<Rule> rules, List<Formula> demands, Budget budget) {
    List<Formula> kept = new ArrayList<>(preferences);
    while (true) {
      Solution solution = solve(rules, Iterables.concat(demands, kept), budget);
      int blamed = kept.size() - 1;
      if (solution instanceof Conflict conflict) {
        while (blamed >= 0 && !conflict.assumptions().contains(kept.get(blamed))) {
          blamed--;
        }
      }
      if (solution instanceof Model || blamed < 0) {
        return solution;
      }
      kept.remove(blamed);
    }
  }

  /** The rules that a conflict blames: one for each of its formulas. */
  List<Rule> rulesOf(Conflict conflict, List<Rule> assumed) {
    Set<Formula> blamed = new HashSet<>(conflict.assumptions());
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : assumed) {
      if (blamed.remove(encoded.get(rule))) {
        rules.add(rule);
      }
    }
    return rules;
  }

  String toSmtLib(List<Rule> rules, Budget budget) {
    space.circuit().charge(budget);
    return space.circuit().toSmtLib(rules.stream().map(this::formula).toList());
  }

  Formula lighterThan(Model model) {
    return space.circuit().smallerThan(model);
  }

  ReductionOrder order(Model model) {
    return space.order(model);
  }

  Optional<String> bound() {
    return space.bound();
  }

  private Solution solve(List<Rule> rules, Iterable<Formula> further, Budget budget) {
    space.circuit().charge(budget);
    List<Formula> assumptions = new ArrayList<>();
    for (Rule rule : rules) {
      Formula formula = formula(rule);
      if (formula.isFalse()) {
        return new Conflict(List.of(formula));
      }
      assumptions.add(formula);
    }
    further.forEach(assumptions::add);
    return space.circuit().solve(assumptions);
  }

  private Formula formula(Rule rule) {
    return encoded.computeIfAbsent(rule, r -> space.greater(r.left(), r.right()));
  }
}
