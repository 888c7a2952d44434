package termwright.termination.loop;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;

/** Tells whether a loop is one of a problem with sorts. */
public final class SortedLoops {
  private SortedLoops() {}

  /**
   * The loop, or an instance that starts with a term that has a sort. Each step must respect the
   * sorts of its rule's variables, and so must the substitution, or the steps could not be
   * repeated.
   */
  public static Optional<Loop> wellSorted(Loop loop, Problem problem, Budget budget) {
    Sorts sorts = problem.sorts();
    if (sorts.areUniform()) {
      return Optional.of(loop);
    }
    List<Term> terms = new ArrayList<>(List.of(loop.start(), loop.recurrence()));
    loop.steps().forEach(step -> terms.add(step.target()));
    if (sorts.inferKinds(terms).isEmpty() || !respectsSorts(loop)) {
      return Optional.empty();
    }
    List<Substitution> sortings = problem.scope().sortings(loop.start(), budget);
    // Each instance of the start runs for ever, even if it does not come back as an instance.
    return sortings.stream()
        .map(sorting -> instance(loop, sorting))
        .filter(SortedLoops::respectsSorts)
        .findFirst()
        .or(() -> Optional.of(loop).filter(unused -> !sortings.isEmpty()));
  }

  private static boolean respectsSorts(Loop loop) {
    return loop.substitution().isWellSorted()
        && loop.steps().stream().allMatch(step -> step.substitution().isWellSorted());
  }

  private static Loop instance(Loop loop, Substitution sorting) {
    Map<Variable, Term> again = new LinkedHashMap<>();
    loop.substitution()
        .bindings()
        .forEach((x, image) -> again.put((Variable) sorting.get(x), sorting.apply(image)));
    List<Step> steps = new ArrayList<>();
    for (Step step : loop.steps()) {
      Rule rule = step.rule();
      Map<Variable, Term> bindings =
          Maps.toMap(
              Sets.union(rule.left().variables(), rule.right().variables()),
              x -> sorting.apply(step.substitution().get(x)));
      steps.add(new Step(sorting.apply(step.context()), rule, new Substitution(bindings)));
    }
    return new Loop(steps, sorting.apply(loop.context()), new Substitution(again));
  }
}
