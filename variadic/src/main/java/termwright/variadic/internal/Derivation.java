package termwright.variadic.internal;

import com.google.common.collect.FluentIterable;
import java.util.List;
import java.util.Optional;
import termwright.variadic.PatternVariable;
import termwright.variadic.Value;
import termwright.variadic.VariadicPattern;
import termwright.variadic.internal.Goal.NotAllEmpty;
import termwright.variadic.internal.enumeration.Chain;

/**
 * A state of the search: the steps so far, what they solved, and what they left.
 *
 * @param goals the match equations, the active one on top
 * @param postponed those that wait for the others, in the hope that their variables get bound
 * @param conditions the side conditions, which are checked last
 * @param bindings the solved equations; a later one for a variable narrows an earlier one
 * @param shared those of them whose variables are repeated, the only ones that are looked up often
 */
public record Derivation(
    Chain<Inference> steps,
    Chain<Goal> goals,
    Chain<Goal> postponed,
    Chain<NotAllEmpty> conditions,
    Chain<Binding> bindings,
    Chain<Binding> shared) {

  public static Derivation startingAt(Goal goal) {
    Chain<Goal> none = Chain.empty();
    return new Derivation(
        Chain.empty(), none.push(goal), none, Chain.empty(), Chain.empty(), Chain.empty());
  }

  /** The goal to work on, or the side condition that fails; nothing if all is solved. */
  public Optional<Goal> active() {
    if (!goals.isEmpty() || !postponed.isEmpty()) {
      return Optional.of((goals.isEmpty() ? postponed : goals).top());
    }
    for (NotAllEmpty condition : conditions) {
      if (condition.sequenceVariables().stream().allMatch(this::isEmptySequence)) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  /** This derivation with the active goal put off. */
  Derivation postpone() {
    return new Derivation(
        steps, goals.pop(), postponed.push(goals.top()), conditions, bindings, shared);
  }

  /** This derivation with the active goal replaced by the results of a step. */
  Derivation after(Inference step) {
    Chain<Goal> open = goals.isEmpty() ? goals : goals.pop();
    Chain<NotAllEmpty> checks = conditions;
    List<Goal> results = step.results();
    for (int i = results.size() - 1; i >= 0; i--) {
      if (results.get(i) instanceof NotAllEmpty condition) {
        checks = checks.push(condition);
      } else {
        open = open.push(results.get(i));
      }
    }
    Chain<Goal> waiting = goals.isEmpty() ? postponed.pop() : postponed;
    return new Derivation(steps.push(step), open, waiting, checks, bindings, shared);
  }

  Derivation with(Binding binding, boolean repeated) {
    return new Derivation(
        steps,
        goals,
        postponed,
        conditions,
        bindings.push(binding),
        repeated ? shared.push(binding) : shared);
  }

  /** What the earlier occurrences of a repeated variable allow. */
  Optional<Value> valueOf(PatternVariable variable) {
    return latest(shared, variable);
  }

  private boolean isEmptySequence(VariadicPattern variable) {
    return latest(bindings, variable).orElseThrow() instanceof Value.Sequences sequences
        && sequences.terms().isEmpty();
  }

  private static Optional<Value> latest(Chain<Binding> bindings, VariadicPattern variable) {
    return FluentIterable.from(bindings)
        .firstMatch(binding -> binding.variable().equals(variable))
        .toJavaUtil()
        .map(Binding::value);
  }
}
