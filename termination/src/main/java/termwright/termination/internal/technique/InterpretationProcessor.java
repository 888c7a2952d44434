package termwright.termination.internal.technique;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solver;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.internal.Tuning;
import termwright.termination.poly.InterpretationEncoding;
import termwright.termination.poly.Shape;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.Signatures;

/**
 * Searches for an interpretation. One that is strictly monotone removes rules and pairs; any other
 * removes pairs, and need only orient the usable rules.
 */
public record InterpretationProcessor(
    String name, Stage stage, Solver solver, Function<Obligation, Shape> shapes)
    implements Processor {
  @Override
  public Optional<ProofStep> process(Obligation goal, Budget budget) {
    Shape shape = shapes.apply(goal);
    Circuit circuit = new Circuit(solver, false, budget);
    InterpretationEncoding encoding = new InterpretationEncoding(circuit, shape);
    Optional<Demands> demands =
        budget.attempt(
            Tuning.ENCODING_WORK,
            slice -> {
              circuit.charge(slice);
              return encode(goal, shape, circuit, encoding);
            });
    circuit.charge(budget);
    if (demands.isEmpty() || !(circuit.solve(List.of()) instanceof Model model)) {
      return Optional.empty();
    }
    List<Symbol> symbols = List.copyOf(Signatures.symbols(demands.get().weakIn(model)));
    ReductionPair order = new ReductionPair.Interpreted(encoding.interpretation(model, symbols));
    List<Rule> removed = order.decreasing(demands.get().removable(), budget);
    return Optional.of(
        shape.monotone() ? new RuleRemoval(order, removed) : new PairRemoval(order, removed));
  }

  private static Demands encode(
      Obligation goal, Shape shape, Circuit circuit, InterpretationEncoding encoding) {
    Demands demands =
        shape.monotone() ? Demands.ofAll(goal) : Demands.ofUsable(goal, circuit, encoding::regards);
    Signatures.symbols(demands.weak().keySet()).forEach(encoding::declare);
    demands
        .weak()
        .forEach(
            (rule, condition) ->
                circuit.require(
                    circuit.implies(
                        condition, encoding.greaterOrEqual(rule.left(), rule.right()))));
    List<Formula> strict = new ArrayList<>();
    demands.removable().forEach(rule -> strict.add(encoding.greater(rule.left(), rule.right())));
    circuit.require(circuit.or(strict));
    return demands;
  }
}
