package termwright.termination.loop;

import static termwright.rewriting.Step.HOLE;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import termwright.rewriting.Step;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;

/**
 * A derivation from {@code start} to a term that contains {@code focus}. It holds only its last
 * narrowing step; the steps are put together when a loop is found.
 *
 * @param previous the unfolding whose focus was narrowed, or null for the first step
 * @param redex where in that focus
 * @param unifier what the narrowing did to the variables
 * @param descent where the new focus is in the result
 * @param penalty what the steps so far add to the cost
 */
record Unfolding(
    Term start,
    @Nullable Unfolding previous,
    Place redex,
    Move move,
    Substitution unifier,
    Place descent,
    int penalty) {
  Term focus() {
    return descent.term();
  }

  /** Small terms and short derivations come first. */
  long cost() {
    return (long) start.size() + focus().size() + penalty;
  }

  /** The loop in which, under {@code instance}, the focus is {@code frame[start matcher]}. */
  Loop close(Substitution instance, Term frame, Substitution matcher) {
    List<Step> steps = new ArrayList<>();
    Term context = instance.apply(Loop.fill(replay(steps), frame));
    steps.replaceAll(step -> Move.map(step, instance::apply));
    return readable(steps, context, matcher);
  }

  /** Adds the steps, and returns the context of the focus in their last term. */
  private Term replay(List<Step> steps) {
    Term context = previous == null ? HOLE : previous.replay(steps);
    steps.add(move.within(Loop.fill(context, redex.context())));
    steps.replaceAll(step -> Move.map(step, unifier::apply));
    return Loop.fill(unifier.apply(context), descent.context());
  }

  private static Loop readable(List<Step> steps, Term context, Substitution matcher) {
    Set<String> taken = new HashSet<>();
    steps.forEach(step -> step.target().symbols().forEach(symbol -> taken.add(symbol.name())));
    Term start = steps.get(0).source();
    start.symbols().forEach(symbol -> taken.add(symbol.name()));
    Renaming names = Renaming.readable(taken);
    UnaryOperator<Term> rename = t -> t.replaceVariables(x -> x.equals(HOLE) ? x : names.apply(x));
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (Variable x : start.variables()) {
      Variable name = (Variable) rename.apply(x);
      if (!matcher.get(x).equals(x)) {
        bindings.put(name, matcher.get(x));
      }
    }
    return new Loop(
        steps.stream().map(step -> Move.map(step, rename)).toList(),
        rename.apply(context),
        new Substitution(Maps.transformValues(bindings, rename::apply)));
  }
}
