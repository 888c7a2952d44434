package termwright.termination.internal.automaton;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.technique.Typing;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Automaton.Transition;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.internal.NormalForms;

/**
 * An {@link Automaton} whose transitions the solver chooses. Each sort has the same number of
 * states, and one of all accepts.
 */
final class OpenAutomaton {
  private final List<Rule> rules;
  private final Circuit circuit;
  private final Typing typing;
  private final int width;
  private final Map<Transition, Formula> transitions = new LinkedHashMap<>();
  private final Map<Term, Map<Integer, Formula>> runs = new HashMap<>();

  OpenAutomaton(List<Rule> rules, int width, Circuit circuit) {
    this.rules = rules;
    this.width = width;
    this.circuit = circuit;
    this.typing = new Typing(rules);
    Set<Symbol> symbols = Signatures.symbols(rules);
    for (Symbol f : symbols) {
      for (List<Integer> below :
          Lists.cartesianProduct(
              IntStream.range(0, f.arity())
                  .mapToObj(i -> states(typing.argument(f, i)))
                  .toList())) {
        addTransitions(f, below, typing.result(f));
      }
    }
    // A sort may have no constant, or only ones that are redexes.
    Set<String> taken = symbols.stream().map(Symbol::name).collect(Collectors.toSet());
    String name = "any";
    while (taken.contains(name)) {
      name += "'";
    }
    for (int sort = 0; sort < typing.count(); sort++) {
      addTransitions(Symbol.free(name, 0), List.of(), sort);
    }
  }

  private void addTransitions(Symbol symbol, List<Integer> below, int sort) {
    circuit.spend();
    states(sort)
        .forEach(q -> transitions.put(new Transition(symbol, below, q), circuit.variable()));
  }

  private List<Integer> states(int sort) {
    return IntStream.range(sort * width, (sort + 1) * width).boxed().toList();
  }

  /** Looks for an automaton whose terms have the sort of this symbol. */
  Optional<Automaton> solve(Symbol root, Budget budget) {
    int accepting = typing.result(root) * width;
    rules.forEach(this::requireClosed);
    requireNoNormalForm(accepting, budget);
    requireTerm(accepting);
    if (!(circuit.solve(List.of()) instanceof Model model)) {
      return Optional.empty();
    }
    return Optional.of(
        new Automaton(
            rules,
            useful(Maps.filterValues(transitions, model::holds).keySet(), accepting),
            Set.of(accepting)));
  }

  /** The transitions that some accepted term uses. The solver sets others too. */
  private static List<Transition> useful(Set<Transition> all, int accepting) {
    Set<Integer> inhabited = new HashSet<>();
    Set<Transition> possible = Sets.filter(all, one -> inhabited.containsAll(one.arguments()));
    for (int before = -1; before < inhabited.size(); ) {
      before = inhabited.size();
      possible.forEach(one -> inhabited.add(one.target()));
    }
    Set<Integer> needed =
        ImmutableSet.copyOf(
            Traverser.<Integer>forGraph(
                    q ->
                        possible.stream()
                            .filter(one -> one.target() == q)
                            .flatMap(one -> one.arguments().stream())
                            .toList())
                .breadthFirst(accepting));
    return possible.stream().filter(one -> needed.contains(one.target())).toList();
  }

  private void requireClosed(Rule rule) {
    Map<Variable, List<Integer>> ranges = new LinkedHashMap<>();
    for (Term part : rule.left().subterms()) {
      for (int i = 0; part instanceof Application call && i < call.count(); i++) {
        if (call.argument(i) instanceof Variable x) {
          ranges.put(x, states(typing.argument(call.symbol(), i)));
        }
      }
    }
    List<Variable> variables = List.copyOf(ranges.keySet());
    for (List<Integer> states : Lists.cartesianProduct(List.copyOf(ranges.values()))) {
      Function<Variable, Term> state = x -> Variable.numbered(states.get(variables.indexOf(x)));
      Map<Integer, Formula> right = run(rule.right().replaceVariables(state));
      run(rule.left().replaceVariables(state))
          .forEach(
              (q, left) ->
                  circuit.require(circuit.implies(left, right.getOrDefault(q, Formula.FALSE))));
    }
  }

  /** For each state, that a term has it. The variable with the number q stands for the state q. */
  private Map<Integer, Formula> run(Term term) {
    if (!(term instanceof Application call)) {
      return Map.of(term.variableBound() - 1, Formula.TRUE);
    }
    Map<Integer, Formula> known = runs.get(term);
    if (known == null) {
      List<List<Map.Entry<Integer, Formula>>> below =
          call.arguments().stream().map(argument -> List.copyOf(run(argument).entrySet())).toList();
      known =
          Maps.toMap(
              states(typing.result(call.symbol())),
              q ->
                  circuit.or(
                      Lists.transform(
                          Lists.cartesianProduct(below),
                          choice -> {
                            circuit.spend();
                            Formula step =
                                requireNonNull(
                                    transitions.get(
                                        new Transition(
                                            call.symbol(),
                                            Lists.transform(choice, Map.Entry::getKey),
                                            q)));
                            return circuit.and(
                                step, circuit.and(Lists.transform(choice, Map.Entry::getValue)));
                          })));
      runs.put(term, known);
    }
    return known;
  }

  /** A flag must be set for each state and outline that a normal form has. */
  private void requireNoNormalForm(int accepting, Budget budget) {
    NormalForms normal = new NormalForms(rules, budget);
    Table<Integer, Set<Term>, Formula> flags = HashBasedTable.create();
    for (int before = -1; before < flags.size(); ) {
      before = flags.size();
      transitions
          .keySet()
          .forEach(
              one ->
                  outlines(one, flags, budget)
                      .forEach(
                          below ->
                              normal
                                  .outline(one.symbol(), below)
                                  .ifPresent(
                                      outline ->
                                          flags
                                              .row(one.target())
                                              .computeIfAbsent(
                                                  outline, unused -> circuit.variable()))));
    }
    transitions.forEach(
        (one, taken) ->
            outlines(one, flags, budget)
                .forEach(
                    below ->
                        normal
                            .outline(one.symbol(), below)
                            .ifPresent(
                                outline -> {
                                  circuit.spend();
                                  List<Formula> clause =
                                      Lists.newArrayList(
                                          taken.not(),
                                          requireNonNull(flags.get(one.target(), outline)));
                                  for (int i = 0; i < below.size(); i++) {
                                    clause.add(
                                        requireNonNull(
                                                flags.get(one.arguments().get(i), below.get(i)))
                                            .not());
                                  }
                                  circuit.require(circuit.or(clause));
                                })));
    flags.row(accepting).values().forEach(flag -> circuit.require(flag.not()));
  }

  /**
   * The ways to give outlines to the arguments. They are paid for before they are listed, since
   * they may be too many to count.
   */
  private static Set<List<Set<Term>>> outlines(
      Transition one, Table<Integer, Set<Term>, Formula> flags, Budget budget) {
    List<Set<Set<Term>>> choices = Lists.transform(one.arguments(), q -> flags.row(q).keySet());
    double ways = choices.stream().mapToDouble(Set::size).reduce(1, (a, b) -> a * b);
    if (ways > Integer.MAX_VALUE) {
      throw new LimitReached(
          LimitReached.Kind.WORK, "an automaton has too many normal forms to follow");
    }
    budget.spend((long) ways);
    return Sets.cartesianProduct(choices);
  }

  /** Round n finds the states that have a term of depth n. */
  private void requireTerm(int accepting) {
    Map<Integer, Formula> inhabited = Map.of();
    for (int depth = 0; depth < Tuning.START_DEPTH; depth++) {
      Map<Integer, Formula> lower = inhabited;
      ListMultimap<Integer, Formula> ways = MultimapBuilder.treeKeys().arrayListValues().build();
      transitions.forEach(
          (one, taken) -> {
            circuit.spend();
            ways.put(
                one.target(),
                circuit.and(
                    taken,
                    circuit.and(
                        Lists.transform(
                            one.arguments(), q -> lower.getOrDefault(q, Formula.FALSE)))));
          });
      inhabited = ImmutableMap.copyOf(Maps.transformValues(Multimaps.asMap(ways), circuit::or));
    }
    circuit.require(inhabited.getOrDefault(accepting, Formula.FALSE));
  }
}
