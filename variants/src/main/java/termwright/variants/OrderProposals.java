package termwright.variants;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.variants.internal.Tuning;

/**
 * Proposes ground-total orders that differ on the equations. The hinted ones come first, then one
 * that shrinks terms, then those that turn one of its rules around, then two, and so on.
 */
final class OrderProposals {
  /** Asks for an order that orients all the {@code required} rules, and what it can of the rest. */
  private record Request(
      OrderFamily family, SearchOptions options, List<Rule> required, List<Rule> preferred) {}

  private final Problem problem;
  private final List<Rule> shrinking;
  private final Hints hints;
  private final Deque<Request> requests = new ArrayDeque<>();
  private final Set<List<Object>> proposed = new HashSet<>();

  /** The equations as the first unhinted order has them, the most nearly balanced first. */
  private List<Rule> baseline = List.of();

  private int turned;

  OrderProposals(Problem problem, Hints hints) {
    this.problem = problem;
    this.shrinking = Directions.preferred(problem);
    this.hints = hints;
    for (OrderFamily family : hints.hintedFamilies()) {
      requests.add(new Request(family, hints.hinted(), hints.directions(), shrinking));
    }
    for (OrderFamily family : hints.standard()) {
      requests.add(new Request(family, hints.free(), List.of(), shrinking));
    }
  }

  /**
   * The next order, or nothing if there are no more.
   *
   * @throws termwright.limits.LimitReached if the budget runs out; a later call takes up the work
   */
  Optional<NamedOrder> next(Budget budget) {
    while (!requests.isEmpty() || requestTurns()) {
      Request request = requests.element();
      Optional<ReductionOrder> order = search(request, budget);
      List<Rule> oriented = order.map(found -> oriented(found, budget)).orElse(List.of());
      requests.remove();
      if (baseline.isEmpty() && request.options.equals(hints.free())) {
        baseline =
            oriented.stream()
                .filter(rule -> rule.reversed().isWellFormed())
                .sorted(comparingInt(rule -> Math.abs(rule.left().size() - rule.right().size())))
                .limit(Tuning.MOST_TURNED)
                .toList();
      }
      String family = request.family.name();
      if (order.isPresent() && proposed.add(List.of(family, request.options, oriented))) {
        return Optional.of(new NamedOrder(family, order.get()));
      }
    }
    return Optional.empty();
  }

  private boolean requestTurns() {
    if (turned >= baseline.size()) {
      return false;
    }
    turned++;
    for (OrderFamily family : hints.standard()) {
      for (Set<Rule> rules : Sets.combinations(new LinkedHashSet<>(baseline), turned)) {
        List<Rule> reversed = rules.stream().map(Rule::reversed).toList();
        requests.add(new Request(family, hints.free(), reversed, shrinking));
      }
    }
    return true;
  }

  private Optional<ReductionOrder> search(Request request, Budget budget) {
    Searcher searcher = new Searcher(request.family, problem.symbols(), request.options);
    List<Rule> rules = new ArrayList<>(request.required);
    Optional<ReductionOrder> best = orient(searcher, rules, budget);
    for (Rule rule : best.isPresent() ? request.preferred : List.<Rule>of()) {
      rules.add(rule);
      Optional<ReductionOrder> better =
          rule.isWellFormed() ? orient(searcher, rules, budget) : Optional.empty();
      if (better.isPresent()) {
        best = better;
      } else {
        rules.remove(rules.size() - 1);
      }
    }
    return best.filter(ReductionOrder::isGroundTotal);
  }

  private static Optional<ReductionOrder> orient(
      Searcher searcher, List<Rule> rules, Budget budget) {
    Orientation result = searcher.orient(rules, budget);
    budget.check();
    return result instanceof Orientation.Oriented yes ? Optional.of(yes.order()) : Optional.empty();
  }

  private List<Rule> oriented(ReductionOrder order, Budget budget) {
    List<Rule> rules = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      for (Rule rule : List.of(equation.asRule(), equation.asRule().reversed())) {
        if (!rules.contains(rule) && order.greater(rule.left(), rule.right(), budget)) {
          rules.add(rule);
        }
      }
    }
    return rules;
  }
}
