package termwright.termination.proof;

import static java.util.Objects.requireNonNull;
import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.internal.NormalForms;

/**
 * A tree automaton whose terms rewrite for ever, after Endrullis and Zantema, <i>Proving
 * non-termination by finite automata</i>. It accepts a term, it accepts no normal form of its
 * rules, and with a term it accepts each reduct.
 *
 * @param rules some of the problem's rules. They are left-linear, and have no axioms.
 * @param accepting the states in which a whole term is accepted
 */
public record Automaton(List<Rule> rules, List<Transition> transitions, Set<Integer> accepting)
    implements Evidence {
  /** A term with this root may have the target state, if its arguments may have these states. */
  public record Transition(Symbol symbol, List<Integer> arguments, int target) {
    /** Copies the states. */
    public Transition {
      arguments = List.copyOf(arguments);
      check(
          symbol.axioms() == Axioms.NONE && symbol.arity() == arguments.size(),
          "%s has no such transition",
          symbol);
    }

    @Override
    public String toString() {
      return Application.of(symbol, Lists.transform(arguments, q -> Variable.named("q" + q)))
          + " -> q"
          + target;
    }
  }

  /** Copies the parts. */
  public Automaton {
    rules = List.copyOf(rules);
    transitions = List.copyOf(transitions);
    accepting = ImmutableSortedSet.copyOf(accepting);
  }

  /**
   * Checks the three conditions, and returns an accepted term.
   *
   * @throws InvalidProofException if one fails
   */
  Term checked(Budget budget) {
    for (Rule rule : rules) {
      check(
          rule.isWellFormed()
              && rule.left().isLinear()
              && new Obligation.Rules(List.of(rule)).isPlain(),
          "an automaton cannot follow %s",
          rule);
      checkClosed(rule, budget);
    }
    checkNoNormalForm(budget);
    Map<Integer, Term> terms = new HashMap<>();
    for (int before = -1; before < terms.size(); ) {
      before = terms.size();
      budget.spend(transitions.size());
      transitions.stream()
          .filter(one -> terms.keySet().containsAll(one.arguments))
          .forEachOrdered(
              one ->
                  terms.putIfAbsent(
                      one.target,
                      Application.of(
                          one.symbol,
                          Lists.transform(one.arguments, q -> requireNonNull(terms.get(q))))));
    }
    Optional<Term> start =
        Maps.filterKeys(terms, accepting::contains).values().stream()
            .min(Comparator.comparingInt(Term::size));
    check(start.isPresent(), "the automaton accepts no term");
    return start.orElseThrow();
  }

  private void checkClosed(Rule rule, Budget budget) {
    for (Run run : runs(rule.left(), budget)) {
      check(
          states(rule.right(), run.variables, budget).contains(run.state),
          "%s leaves the state q%s",
          rule,
          run.state);
    }
  }

  /** A linear term has a state, if its variables have these. */
  private record Run(Map<Term, Integer> variables, int state) {}

  private Set<Run> runs(Term term, Budget budget) {
    Set<Run> runs = new HashSet<>();
    if (!(term instanceof Application call)) {
      transitions.forEach(one -> runs.add(new Run(Map.of(term, one.target), one.target)));
      return runs;
    }
    List<ListMultimap<Integer, Run>> below = new ArrayList<>();
    call.arguments()
        .forEach(argument -> below.add(Multimaps.index(runs(argument, budget), Run::state)));
    for (Transition one : of(call.symbol(), budget)) {
      for (List<Run> parts :
          Lists.cartesianProduct(
              Streams.zip(below.stream(), one.arguments.stream(), ListMultimap::get).toList())) {
        budget.spend(1L + parts.size());
        Map<Term, Integer> variables = new HashMap<>();
        parts.forEach(part -> variables.putAll(part.variables));
        runs.add(new Run(variables, one.target));
      }
    }
    return runs;
  }

  private Set<Integer> states(Term term, Map<Term, Integer> variables, Budget budget) {
    if (!(term instanceof Application call)) {
      return Set.of(requireNonNull(variables.get(term)));
    }
    List<Set<Integer>> below =
        call.arguments().stream().map(argument -> states(argument, variables, budget)).toList();
    return of(call.symbol(), budget).stream()
        .filter(
            one ->
                IntStream.range(0, below.size())
                    .allMatch(i -> below.get(i).contains(one.arguments.get(i))))
        .map(Transition::target)
        .collect(Collectors.toSet());
  }

  private List<Transition> of(Symbol symbol, Budget budget) {
    budget.spend(transitions.size());
    return transitions.stream().filter(one -> one.symbol.equals(symbol)).toList();
  }

  private void checkNoNormalForm(Budget budget) {
    NormalForms normal = new NormalForms(rules, budget);
    SetMultimap<Integer, Set<Term>> outlines = HashMultimap.create();
    for (int before = -1; before < outlines.size(); ) {
      before = outlines.size();
      for (Transition one : transitions) {
        for (List<Set<Term>> below :
            Sets.cartesianProduct(Lists.transform(one.arguments, outlines::get))) {
          normal.outline(one.symbol, below).ifPresent(outline -> outlines.put(one.target, outline));
        }
      }
    }
    check(
        accepting.stream().noneMatch(outlines::containsKey), "the automaton accepts a normal form");
  }
}
