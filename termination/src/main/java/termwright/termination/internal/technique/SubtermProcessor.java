package termwright.termination.internal.technique;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Projection;
import termwright.termination.proof.SubtermCriterion;

/**
 * Searches for a projection by backtracking. Each marked symbol projects to one argument or to all;
 * the mark of an AC symbol brings that symbol with it, as Q demands.
 */
public final class SubtermProcessor implements Processor {
  @Override
  public String name() {
    return "subterm-criterion";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<SubtermCriterion> process(Obligation goal, Budget budget) {
    List<Symbol> marks =
        goal.allPairs().stream()
            .flatMap(pair -> Stream.of(root(pair.left()), root(pair.right())))
            .distinct()
            .toList();
    ImmutableSetMultimap.Builder<Symbol, Integer> sums = ImmutableSetMultimap.builder();
    ((Obligation.Pairs) goal)
        .marks()
        .forEach(
            (mark, f) ->
                sums.putAll(f, f.isAc() && marks.contains(mark) ? List.of(0, 1) : List.of()));
    return extend(new Projection(sums.build()), marks, goal, budget);
  }

  private static Optional<SubtermCriterion> extend(
      Projection projection, List<Symbol> open, Obligation goal, Budget budget) {
    SetMultimap<Symbol, Integer> chosen = projection.positions();
    List<Rule> weak = new ArrayList<>(goal.allPairs());
    weak.removeIf(p -> !chosen.containsKey(root(p.left())) || !chosen.containsKey(root(p.right())));
    goal.rules().stream().filter(rule -> chosen.containsKey(root(rule.left()))).forEach(weak::add);
    budget.spend(goal.rules().size());
    if (!weak.stream().allMatch(r -> projection.greaterOrEqual(r.left(), r.right(), budget))) {
      return Optional.empty();
    }
    if (open.isEmpty()) {
      List<Rule> removed = projection.decreasing(goal.allPairs(), budget);
      return removed.isEmpty()
          ? Optional.empty()
          : Optional.of(new SubtermCriterion(projection, removed));
    }
    for (List<Integer> positions : candidates(open.get(0))) {
      ImmutableSetMultimap.Builder<Symbol, Integer> more = ImmutableSetMultimap.builder();
      Projection next = new Projection(more.putAll(chosen).putAll(open.get(0), positions).build());
      Optional<SubtermCriterion> found = extend(next, open.subList(1, open.size()), goal, budget);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static List<List<Integer>> candidates(Symbol mark) {
    List<Integer> all = IntStream.range(0, mark.arity()).boxed().toList();
    List<List<Integer>> candidates = new ArrayList<>();
    if (!mark.axioms().isCommutative()) {
      all.forEach(position -> candidates.add(List.of(position)));
    }
    if (all.size() > 1) {
      candidates.add(all);
    }
    return candidates;
  }
}
