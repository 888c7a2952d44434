package termwright.orientation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Orientation.Oriented;
import termwright.orientation.Orientation.Undecided;
import termwright.orientation.Orientation.Unorientable;
import termwright.orientation.circuit.Conflict;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solution;
import termwright.orientation.circuit.SolverFailure;
import termwright.orientation.internal.Tuning;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * Searches one family for an order that orients given rules.
 *
 * <p>The solver proposes an order for some of the rules, and the definition tries it on all. The
 * smallest rules that fail are added for the next round, so that a large system is often refuted
 * from a few of its rules, and no order is returned that the definition has not confirmed.
 *
 * <p>A searcher answers any number of questions, on one thread. They share the encoded rules, what
 * the solver has learnt, and the last order.
 */
public final class Searcher {
  private final OrderFamily family;
  private final SearchOptions options;
  private final Set<Symbol> symbols;

  /** Made by the first question, since declaring the symbols can be long work. */
  private @Nullable RuleCircuit circuit;

  private @Nullable Candidate last;

  /** A model and its order, the rules it was sought for, and those it is known to orient. */
  private record Candidate(
      Model model, ReductionOrder order, List<Rule> soughtFor, Set<Rule> confirmed) {
    List<Rule> failures(List<Rule> rules, Budget budget) {
      List<Rule> failures = new ArrayList<>();
      for (Rule rule : rules) {
        if (!confirmed.contains(rule)) {
          int depth = Math.max(rule.left().depth(), rule.right().depth());
          boolean holds =
              DeepStack.call(depth, () -> order.greater(rule.left(), rule.right(), budget));
          (holds ? confirmed : failures).add(rule);
        }
      }
      return failures;
    }
  }

  /**
   * A searcher for orders on these symbols, and on any others that the rules bring.
   *
   * @throws InputException if the family does not take a symbol, or the hints do not fit them
   */
  public Searcher(OrderFamily family, Collection<Symbol> symbols, SearchOptions options) {
    this.family = family;
    this.options = options;
    this.symbols = new LinkedHashSet<>(symbols);
    symbols.forEach(family::requireSupported);
    FixedParameters.precedence(options.hints(), this.symbols);
  }

  /**
   * Answers one question, and spends a little more on light weights or a small conflict. The hints
   * of the problem and of the options both count.
   *
   * @throws InputException if the family does not take a symbol, or the hints do not fit them
   */
  public static Orientation orient(
      Problem problem, OrderFamily family, SearchOptions options, Budget budget) {
    long start = budget.spent();
    Searcher searcher = of(problem, family, options);
    Orientation result = searcher.orient(problem.rules(), budget);
    if (result instanceof Unorientable no) {
      long share = (budget.spent() - start) / Tuning.SHRINKING_SHARE;
      return searcher.shrink(no, budget.slice(Tuning.POLISHING_WORK + share));
    }
    return result instanceof Oriented && !options.uniformWeights()
        ? searcher.lighten(problem.rules(), budget.slice(Tuning.POLISHING_WORK))
        : result;
  }

  /** The question of {@link #orient(Problem, OrderFamily, SearchOptions, Budget)} in SMT-LIB. */
  public static String toSmtLib(
      Problem problem, OrderFamily family, SearchOptions options, Budget budget) {
    return of(problem, family, options).circuit(budget).toSmtLib(problem.rules(), budget);
  }

  private static Searcher of(Problem problem, OrderFamily family, SearchOptions options) {
    SearchOptions hinted = options.withHints(problem.hints().and(options.hints()));
    return new Searcher(family, problem.symbols(), hinted);
  }

  /** Looks for an order that orients all these rules. Earlier questions do not constrain it. */
  public Orientation orient(List<Rule> rules, Budget budget) {
    try {
      prepareFor(rules);
      return search(rules, List.of(), budget);
    } catch (LimitReached limit) {
      return new Undecided(limit.reason(), true);
    } catch (SolverFailure failure) {
      return new Undecided(failure.reason(), false);
    }
  }

  /** Drops rules from a conflict until each is needed, or the budget ends. */
  public Unorientable shrink(Unorientable unorientable, Budget budget) {
    List<Rule> conflict = unorientable.conflict();
    try {
      for (Rule rule : bySize(conflict).reverse()) {
        if (conflict.contains(rule)) {
          List<Rule> others = conflict.stream().filter(other -> !other.equals(rule)).toList();
          if (circuit(budget).solve(others, budget) instanceof Conflict smaller) {
            conflict = circuit(budget).rulesOf(smaller, others);
          }
        }
      }
    } catch (LimitReached | SolverFailure stopped) {
      // What is left is still a conflict.
    }
    return new Unorientable(conflict, unorientable.bound());
  }

  private void prepareFor(List<Rule> rules) {
    boolean grown = false;
    for (Rule rule : rules) {
      if (last == null || !last.confirmed().contains(rule)) {
        grown |= symbols.addAll(rule.left().symbols());
        grown |= symbols.addAll(rule.right().symbols());
      }
    }
    int mostEncoded = Tuning.STALE_FACTOR * rules.size() + Tuning.STALE_SLACK;
    if (grown || (circuit != null && circuit.size() > mostEncoded)) {
      circuit = null;
    }
    // Rules that are gone may be why the last order gave up a preference.
    if (grown
        || (last != null
            && options.uniformWeights()
            && !Set.copyOf(rules).containsAll(last.soughtFor()))) {
      last = null;
    }
  }

  private RuleCircuit circuit(Budget budget) {
    if (circuit == null) {
      circuit = new RuleCircuit(family, symbols, options, budget);
    }
    return circuit;
  }

  /** Looks for lighter weights under other choices, until there are none or the budget ends. */
  private Oriented lighten(List<Rule> rules, Budget budget) {
    Candidate best = requireNonNull(last);
    try {
      last = null;
      while (search(rules, List.of(circuit(budget).lighterThan(best.model())), budget)
          instanceof Oriented) {
        best = requireNonNull(last);
        last = null;
      }
    } catch (LimitReached | SolverFailure stopped) {
      // The best order so far is still an answer.
    }
    return new Oriented(best.order());
  }

  private Orientation search(List<Rule> rules, List<Formula> demands, Budget budget) {
    RuleCircuit circuit = circuit(budget);
    List<Rule> failures =
        last == null
            ? rules.stream().filter(rule -> !circuit.has(rule)).toList()
            : last.failures(rules, budget);
    Set<Rule> active = new HashSet<>(rules.stream().filter(circuit::has).toList());
    while (last == null || !failures.isEmpty()) {
      int added = Math.max(Tuning.RULES_PER_ROUND, active.size());
      bySize(failures).stream().limit(added).forEach(active::add);
      List<Rule> assumed = rules.stream().filter(active::contains).distinct().toList();
      Solution solution = circuit.solvePreferring(assumed, demands, budget);
      if (solution instanceof Conflict conflict) {
        return family.traits().contains(OrderFamily.Trait.COMPLETE)
            ? new Unorientable(circuit.rulesOf(conflict, assumed), circuit.bound())
            : new Undecided(exhausted(circuit), false);
      }
      Model model = (Model) solution;
      Candidate candidate = candidate(model, assumed, budget);
      failures = candidate.failures(rules, budget);
      if (failures.isEmpty()) {
        Model smallest = model.smallest(budget);
        candidate = smallest.equals(model) ? candidate : candidate(smallest, assumed, budget);
        failures = candidate.failures(rules, budget);
      }
      last = failures.isEmpty() ? candidate : last;
    }
    return new Oriented(last.order());
  }

  private Candidate candidate(Model model, List<Rule> assumed, Budget budget) {
    Candidate candidate =
        new Candidate(model, circuit(budget).order(model), assumed, new HashSet<>());
    List<Rule> failures = candidate.failures(assumed, budget);
    if (!failures.isEmpty()) {
      throw new IllegalStateException(
          "the encoding of %s orients %s, but its definition does not, with %s"
              .formatted(family.name(), failures.get(0), candidate.order().parameters().lines()));
    }
    return candidate;
  }

  private String exhausted(RuleCircuit circuit) {
    return "no order was found"
        + circuit.bound().map(bound -> " with " + bound).orElse("")
        + ", and the search for "
        + family.name()
        + " is incomplete";
  }

  private static ImmutableList<Rule> bySize(List<Rule> rules) {
    return ImmutableList.sortedCopyOf(
        Comparator.comparingLong(rule -> (long) rule.left().size() + rule.right().size()), rules);
  }
}
