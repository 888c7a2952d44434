package termwright.rewriting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/** A rule's left side on its own or in one extension, compiled to find every matcher. */
record Placement(Rule rule, Term context, Pattern pattern) {
  static List<Placement> of(Rule rule) {
    List<Term> contexts = new ArrayList<>(List.of(Step.HOLE));
    contexts.addAll(Extensions.contexts(rule));
    Substitution left = Substitution.of(Step.HOLE, rule.left());
    return contexts.stream()
        .map(context -> new Placement(rule, context, Pattern.compile(left.apply(context))))
        .toList();
  }

  /** Adds the steps at the root of a subterm, which {@code around} puts back in its place. */
  void addSteps(Term subterm, UnaryOperator<Term> around, List<Step> steps, Budget budget) {
    for (Substitution matcher : pattern.all(subterm, budget)) {
      Map<Variable, Term> own = new LinkedHashMap<>(matcher.bindings());
      own.keySet().removeAll(context.variables());
      steps.add(new Step(around.apply(matcher.apply(context)), rule, new Substitution(own)));
    }
  }
}
