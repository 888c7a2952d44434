package termwright.termination.internal.technique;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderSpace;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.ArgumentFilter;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.Signatures;

/** Searches for one order of a family that orients every rule. */
public record OrientationProcessor(OrderFamily family, SearchOptions options) implements Processor {
  @Override
  public String name() {
    return "direct-" + family.name();
  }

  @Override
  public Stage stage() {
    return Stage.RULES;
  }

  @Override
  public Optional<RuleRemoval> process(Obligation goal, Budget budget) {
    List<Symbol> symbols = List.copyOf(Signatures.symbols(goal.rules()));
    OrderSpace space = new OrderSpace(family, symbols, options, budget);
    goal.rules().forEach(rule -> space.circuit().require(space.greater(rule.left(), rule.right())));
    if (!(space.circuit().solve(List.of()) instanceof Model model)) {
      return Optional.empty();
    }
    ReductionPair order =
        new ReductionPair.Filtered(ArgumentFilter.IDENTITY, family.name(), space.order(model));
    return Optional.of(new RuleRemoval(order, goal.rules()));
  }
}
