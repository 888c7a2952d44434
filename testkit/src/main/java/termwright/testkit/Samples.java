package termwright.testkit;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import termwright.limits.Budget;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderSpace;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solution;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * Draws orders of a family in two ways. Models of the encoding reach parameters of any kind. Random
 * precedences and weights reach orders that a faulty encoding would never propose.
 */
final class Samples {
  /** A walk ends at the first question that takes more work than this. */
  private static final long WORK = 200_000;

  private final OrderFamily family;
  private final List<Symbol> symbols;
  private final Terms terms;
  private final Random random;
  private int unanswered;

  /** The order of a model, and the pairs that hold in that model. */
  record Found(ReductionOrder order, List<Rule> encodedPairs) {}

  Samples(OrderFamily family, List<Symbol> symbols, Terms terms, Random random) {
    this.family = family;
    this.symbols = symbols;
    this.terms = terms;
    this.random = random;
  }

  /** The models on a walk that demands one random pair after another, where it can be had. */
  List<Found> walk(SearchOptions options, int steps) {
    OrderSpace space = new OrderSpace(family, symbols, options, Budget.unlimited());
    List<Rule> pairs = new ArrayList<>();
    List<Formula> demands = new ArrayList<>();
    List<Found> found = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        Rule pair = randomPair();
        pairs.add(pair);
        space.circuit().charge(Budget.unlimited());
        demands.add(space.greater(pair.left(), pair.right()));
      }
      Optional<Solution> solution =
          Budget.unlimited().attempt(WORK, work -> solve(space, demands, work));
      if (solution.isEmpty()) {
        unanswered += steps + 1 - step;
        break;
      }
      if (solution.get() instanceof Model model) {
        found.add(new Found(space.order(model), List.copyOf(pairs)));
      } else if (step > 0) {
        pairs.remove(pairs.size() - 1);
        demands.remove(demands.size() - 1);
      }
    }
    return found;
  }

  /** How many questions the walks have left unanswered for lack of work. */
  int unanswered() {
    return unanswered;
  }

  /** The order with a random precedence and small weights, if the family has one. */
  Optional<ReductionOrder> guess() {
    List<Symbol> chain = new ArrayList<>(symbols);
    Collections.shuffle(chain, random);
    List<Precedence.Pair> pairs = new ArrayList<>(Precedence.total(chain).pairs());
    if (random.nextBoolean()) {
      pairs.removeIf(pair -> random.nextInt(3) == 0);
    }
    Weights weights =
        Weights.of(1, Maps.toMap(symbols, f -> random.nextInt(2) + (f.arity() == 0 ? 1L : 0L)));
    try {
      return Optional.of(family.order(Parameters.of(Precedence.of(symbols, pairs), weights)));
    } catch (InadmissibleException notOfThisFamily) {
      return Optional.empty();
    }
  }

  private static Solution solve(OrderSpace space, List<Formula> demands, Budget budget) {
    space.circuit().charge(budget);
    return space.circuit().solve(demands);
  }

  /** Mostly neighbours in the list, which are alike. */
  private Rule randomPair() {
    int size = terms.all().size();
    int left = random.nextInt(size);
    int right =
        random.nextInt(3) == 0
            ? random.nextInt(size)
            : Math.floorMod(left + random.nextInt(7) - 3, size);
    return new Rule(terms.all().get(left), terms.all().get(right));
  }
}
