package termwright.termination.internal.technique;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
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
        goal.allPairs().stream().flatMap(pair -> roots(pair).stream()).distinct().toList();
    ImmutableSetMultimap.Builder<Symbol, Integer> sums = ImmutableSetMultimap.builder();
    Map<Symbol, Symbol> marked = ((Obligation.Pairs) goal).marks();
    marks.stream()
        .map(marked::get)
        .filter(f -> f != null && f.isAc())
        .forEach(f -> sums.putAll(f, 0, 1));
    Projection base = new Projection(sums.build());
    budget.spend(goal.rules().size());
    boolean admissible =
        goal.rules().stream()
            .filter(rule -> base.positions().containsKey(root(rule.left())))
            .allMatch(rule -> base.greaterOrEqual(rule.left(), rule.right(), budget));
    return admissible ? new Search(goal, base, budget).extend(marks) : Optional.empty();
  }

  private static final class Search {
    private final Obligation goal;
    private final Projection base;
    private final Budget budget;
    private final SetMultimap<Symbol, Rule> touching = LinkedHashMultimap.create();
    private final SetMultimap<Symbol, Integer> chosen = LinkedHashMultimap.create();

    Search(Obligation goal, Projection base, Budget budget) {
      this.goal = goal;
      this.base = base;
      this.budget = budget;
      goal.allPairs().forEach(pair -> roots(pair).forEach(mark -> touching.put(mark, pair)));
    }

    Optional<SubtermCriterion> extend(List<Symbol> open) {
      if (open.isEmpty()) {
        Projection projection = projection(chosen.keySet());
        List<Rule> removed = projection.decreasing(goal.allPairs(), budget);
        return removed.isEmpty()
            ? Optional.empty()
            : Optional.of(new SubtermCriterion(projection, removed));
      }
      Symbol mark = open.get(0);
      for (List<Integer> positions : candidates(mark, goal)) {
        chosen.putAll(mark, positions);
        if (touching.get(mark).stream().allMatch(this::mayHold)) {
          Optional<SubtermCriterion> found = extend(open.subList(1, open.size()));
          if (found.isPresent()) {
            return found;
          }
        }
        chosen.removeAll(mark);
      }
      return Optional.empty();
    }

    private boolean mayHold(Rule pair) {
      budget.spend();
      return !chosen.keySet().containsAll(roots(pair))
          || projection(roots(pair)).greaterOrEqual(pair.left(), pair.right(), budget);
    }

    private Projection projection(Collection<Symbol> marks) {
      ImmutableSetMultimap.Builder<Symbol, Integer> positions =
          ImmutableSetMultimap.<Symbol, Integer>builder().putAll(base.positions());
      marks.forEach(mark -> positions.putAll(mark, chosen.get(mark)));
      return new Projection(positions.build());
    }
  }

  private static List<Symbol> roots(Rule pair) {
    return List.of(root(pair.left()), root(pair.right()));
  }

  private static List<List<Integer>> candidates(Symbol mark, Obligation goal) {
    List<Integer> all = IntStream.range(0, mark.arity()).boxed().toList();
    List<List<Integer>> candidates = new ArrayList<>();
    if (!mark.axioms().isCommutative()) {
      all.forEach(position -> candidates.add(List.of(position)));
    }
    // CeTA takes multisets only under full rewriting.
    if (all.size() > 1 && goal.innermost().isEmpty()) {
      candidates.add(all);
    }
    return candidates;
  }
}
