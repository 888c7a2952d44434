package termwright.termination.internal.automaton;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Solver;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/**
 * Searches for an automaton on the given rules that a goal's pairs can call, with more and more
 * states.
 */
public record AutomatonProcessor(List<Rule> given, Solver solver) implements Processor {
  @Override
  public String name() {
    return "automata";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<Automaton> process(Obligation goal, Budget budget) {
    ListMultimap<Symbol, Rule> byRoot =
        Signatures.byRoot(given.stream().filter(rule -> rule.left().isLinear()).toList());
    Symbol first = ((Obligation.Pairs) goal).marks().get(root(goal.allPairs().get(0).left()));
    if (first == null || !byRoot.containsKey(first)) {
      return Optional.empty();
    }
    Set<Symbol> reached =
        ImmutableSet.copyOf(
            Traverser.<Symbol>forGraph(f -> Signatures.symbols(byRoot.get(f))).breadthFirst(first));
    List<Rule> rules = reached.stream().flatMap(f -> byRoot.get(f).stream()).toList();
    int widest =
        Stream.concat(
                Signatures.symbols(rules).stream().map(Symbol::arity),
                rules.stream().map(rule -> rule.left().variables().size()))
            .reduce(0, Math::max);
    for (int width = 2;
        width <= Tuning.MAX_STATES
            && rules.size() <= Tuning.MAX_AUTOMATON_RULES
            && Math.pow(width, widest) <= Tuning.MAX_ASSIGNMENTS;
        width++) {
      Optional<Automaton> found =
          new OpenAutomaton(rules, width, new Circuit(solver, false, budget)).solve(first, budget);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
