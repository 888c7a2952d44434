package termwright.termination.internal.technique;

import static termwright.termination.proof.Signatures.root;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.internal.Position;
import termwright.termination.transformation.Instantiation;
import termwright.termination.transformation.Narrowing;
import termwright.termination.transformation.Transformation;

/**
 * Splits each pair by the cases of one call that the next pair tests, and then passes what the
 * cases show on to the neighbours. So a guard comes to say something about the arguments beside it.
 */
public final class NarrowingProcessor implements Processor {
  @Override
  public String name() {
    return "narrowing";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public boolean isSpeculative() {
    return true;
  }

  @Override
  public Optional<Evidence> process(Obligation goal, Budget budget) {
    Trial trial = new Trial(goal, budget);
    if (goal.allPairs().size() <= Tuning.MAX_NARROWED_PAIRS
        && (!goal.innermost().isEmpty() || goal.rules().size() <= Tuning.MAX_NARROWING_RULES)) {
      Set<Symbol> defined = Signatures.byRoot(goal.rules()).keySet();
      for (Rule pair : trial.pairs()) {
        takeFirst(trial, places(pair, defined, budget).map(place -> new Narrowing(pair, place)));
      }
      for (Rule pair : trial.pairs()) {
        takeFirst(trial, Stream.of(new Instantiation(pair, false), new Instantiation(pair, true)));
      }
    }
    return trial.result();
  }

  /** The calls, outer ones first, and then the whole right side. */
  private static Stream<List<Integer>> places(Rule pair, Set<Symbol> defined, Budget budget) {
    return Stream.concat(
        Position.ofSymbols(pair.right(), budget).stream()
            .filter(place -> defined.contains(root(Position.require(pair.right(), place)))),
        Stream.of(List.of()));
  }

  private static void takeFirst(Trial trial, Stream<Transformation> options) {
    options
        .map(trial::propose)
        .flatMap(Optional::stream)
        .filter(
            step ->
                trial.pairs().size() + step.replacements().size() - 1 <= Tuning.MAX_NARROWED_PAIRS)
        .findFirst()
        .ifPresent(trial::takes);
  }
}
