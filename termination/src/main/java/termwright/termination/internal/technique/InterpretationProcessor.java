package termwright.termination.internal.technique;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solution;
import termwright.orientation.circuit.Solver;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.poly.internal.OpenAlgebra;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.Signatures;

/**
 * Searches for an algebra. One that is strictly monotone removes rules and pairs; any other removes
 * pairs, and need only orient the usable rules.
 *
 * @param algebras the unknown algebra for a goal
 */
public record InterpretationProcessor(
    String name,
    Stage stage,
    Solver solver,
    boolean monotone,
    BiFunction<Obligation, Circuit, OpenAlgebra> algebras)
    implements Processor {
  @Override
  public Optional<ProofStep> process(Obligation goal, Budget budget) {
    Circuit circuit = new Circuit(solver, false, budget);
    Optional<Search> search =
        budget.attempt(
            Tuning.ENCODING_WORK,
            slice -> {
              circuit.charge(slice);
              return new Search(goal, circuit, algebras.apply(goal, circuit), monotone, budget);
            });
    circuit.charge(budget);
    return search.flatMap(Search::run);
  }

  private static final class Search {
    private final Circuit circuit;
    private final OpenAlgebra algebra;
    private final boolean monotone;
    private final Budget budget;
    private final Demands demands;
    private final List<Formula> strict;

    Search(Obligation goal, Circuit circuit, OpenAlgebra algebra, boolean monotone, Budget budget) {
      this.circuit = circuit;
      this.algebra = algebra;
      this.monotone = monotone;
      this.budget = budget;
      demands =
          monotone
              ? Demands.ofAll(goal)
              : Demands.ofUsable(goal, circuit, algebra::regards, budget);
      Signatures.symbols(demands.weak().keySet()).forEach(algebra::declare);
      demands
          .weak()
          .forEach(
              (rule, condition) ->
                  circuit.require(
                      circuit.implies(
                          condition, algebra.greaterOrEqual(rule.left(), rule.right()))));
      strict =
          demands.removable().stream()
              .map(rule -> algebra.greater(rule.left(), rule.right()))
              .toList();
      circuit.require(circuit.or(strict));
    }

    /**
     * The solver stops at one removal. Asking it for more is much cheaper than a new circuit for
     * each.
     */
    Optional<ProofStep> run() {
      if (!(circuit.solve(List.of()) instanceof Model first)) {
        return Optional.empty();
      }
      Model best = first;
      circuit.charge(budget.slice(Math.min(budget.spent(), Tuning.IMPROVING_WORK)));
      ProofStep step = step(best);
      try {
        while (improve(best) instanceof Model better) {
          best = better;
          step = step(best);
        }
        return Optional.of(step);
      } catch (LimitReached limit) {
        return Optional.of(step);
      }
    }

    private Solution improve(Model model) {
      Map<Boolean, List<Formula>> parts =
          strict.stream().collect(Collectors.partitioningBy(model::holds));
      circuit.require(
          circuit.and(
              circuit.and(requireNonNull(parts.get(true))),
              circuit.or(requireNonNull(parts.get(false)))));
      return circuit.solve(List.of());
    }

    private ProofStep step(Model model) {
      List<Symbol> symbols = List.copyOf(Signatures.symbols(demands.weakIn(model)));
      ReductionPair order = ReductionPair.of(algebra.interpretation(model, symbols));
      List<Rule> removed = order.decreasing(demands.removable(), budget);
      return monotone ? new RuleRemoval(order, removed) : new PairRemoval(order, removed);
    }
  }
}
