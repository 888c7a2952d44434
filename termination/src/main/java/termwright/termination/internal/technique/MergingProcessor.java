package termwright.termination.internal.technique;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.Obligation;
import termwright.termination.transformation.ConstantMerge;

/**
 * Merges the constants between which rules choose, where no rule tells them apart. Such a choice
 * only stands in the way of confluence.
 */
public final class MergingProcessor implements Processor {
  @Override
  public String name() {
    return "constant-merging";
  }

  @Override
  public Stage stage() {
    return Stage.RULES;
  }

  @Override
  public Optional<ConstantMerge> process(Obligation goal, Budget budget) {
    Set<Symbol> tested =
        goal.rules().stream()
            .flatMap(rule -> rule.left().symbols().stream())
            .collect(Collectors.toSet());
    Map<Term, Symbol> first = new HashMap<>();
    for (Rule rule : goal.rules()) {
      budget.spend();
      if (rule.right() instanceof Application value
          && value.count() == 0
          && !tested.contains(value.symbol())) {
        Symbol other = first.computeIfAbsent(rule.left(), left -> value.symbol());
        if (!other.equals(value.symbol())) {
          return Optional.of(new ConstantMerge(Map.of(value.symbol(), other)));
        }
      }
    }
    return Optional.empty();
  }
}
