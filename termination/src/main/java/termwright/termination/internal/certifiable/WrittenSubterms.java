package termwright.termination.internal.certifiable;

import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Bracketing;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.technique.SubtermProcessor;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Projection;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.SubtermCriterion;

/**
 * The subterm criterion, where it holds of the pairs as they are written too, and not just modulo
 * the axioms.
 */
public record WrittenSubterms(WrittenSystem system) implements Processor {
  private static final Processor MODULO_AXIOMS = new SubtermProcessor();

  @Override
  public String name() {
    return MODULO_AXIOMS.name();
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<SubtermCriterion> process(Obligation goal, Budget budget) {
    return MODULO_AXIOMS
        .process(goal, budget)
        .flatMap(step -> asWritten((SubtermCriterion) step, (Obligation.Pairs) goal, budget));
  }

  private Optional<SubtermCriterion> asWritten(
      SubtermCriterion step, Obligation.Pairs goal, Budget budget) {
    ImmutableSetMultimap.Builder<Symbol, Integer> positions = ImmutableSetMultimap.builder();
    step.projection().positions().forEach((f, i) -> positions.put(Bracketing.twin(f), i));
    Projection projection = new Projection(positions.build());
    boolean weak =
        Stream.of(system.pairs(goal.allPairs()), system.rules(goal.rules()), system.equations())
            .flatMap(List::stream)
            .filter(rule -> projection.positions().containsKey(Signatures.root(rule.left())))
            .allMatch(rule -> projection.greaterOrEqual(rule.left(), rule.right(), budget));
    List<Rule> removed =
        step.removed().stream()
            .filter(
                pair ->
                    system.pairs(List.of(pair)).stream()
                        .allMatch(one -> projection.greater(one.left(), one.right(), budget)))
            .toList();
    return weak && !removed.isEmpty()
        ? Optional.of(new SubtermCriterion(step.projection(), removed))
        : Optional.empty();
  }
}
