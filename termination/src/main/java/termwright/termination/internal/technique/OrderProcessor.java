package termwright.termination.internal.technique;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderSpace;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.ArgumentFilter;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.Signatures;

/**
 * Searches for a reduction pair made of an argument filter and an order of any family, with the
 * marks of AC symbols read as those symbols.
 *
 * <p>The family knows nothing of filters. The solver chooses one, and only then is a comparison of
 * filtered terms encoded, under the condition that the filter treats them so. The search ends when
 * a model needs no comparison that is not yet encoded.
 *
 * @param mayDrop whether filters other than the identity are searched
 * @param emptied the axioms that the order must not meet: their symbols keep no argument, and marks
 *     stay marks
 */
public record OrderProcessor(
    OrderFamily family, SearchOptions options, boolean mayDrop, Set<Axioms> emptied)
    implements Processor {
  /** The search in which the order takes all symbols. */
  public OrderProcessor(OrderFamily family, SearchOptions options, boolean mayDrop) {
    this(family, options, mayDrop, Set.of());
  }

  @Override
  public String name() {
    return (mayDrop ? "filtered-" : "") + family.name();
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<PairRemoval> process(Obligation goal, Budget budget) {
    return new Search((Obligation.Pairs) goal, this, budget).run();
  }

  private static final class Search {
    private final String family;
    private final Budget budget;
    private final OrderSpace space;
    private final Circuit circuit;
    private final OpenFilter filter;
    private final Demands demands;
    private final Map<Rule, Formula> strict = new LinkedHashMap<>();
    private final Set<Map.Entry<Rule, Formula>> encoded = new HashSet<>();

    Search(Obligation.Pairs goal, OrderProcessor settings, Budget budget) {
      this.family = settings.family().name();
      this.budget = budget;
      space = new OrderSpace(settings.family(), List.of(), settings.options(), budget);
      circuit = space.circuit();
      Map<Symbol, Symbol> unmarked =
          Maps.filterValues(goal.marks(), f -> f.isAc() && settings.emptied().isEmpty());
      filter = new OpenFilter(circuit, unmarked, settings.mayDrop(), settings.emptied());
      demands = Demands.ofUsable(goal, circuit, filter::regards, budget);
    }

    Optional<PairRemoval> run() {
      for (Rule rule : ReductionPair.Filtered.CHOICE) {
        circuit.require(space.greaterOrEqual(rule.left(), rule.right()));
      }
      demands
          .weak()
          .forEach(
              (rule, needed) ->
                  circuit.require(circuit.implies(needed, filter.keepsVariables(rule))));
      demands.removable().forEach(pair -> strict.put(pair, circuit.variable()));
      circuit.require(circuit.or(List.copyOf(strict.values())));
      while (circuit.solve(List.of()) instanceof Model model) {
        ArgumentFilter chosen = filter.value(model);
        if (!encodeComparisons(model, chosen)) {
          return Optional.of(step(model, chosen));
        }
      }
      return Optional.empty();
    }

    /** Returns whether the model relied on a comparison that was not yet encoded. */
    private boolean encodeComparisons(Model model, ArgumentFilter chosen) {
      boolean added = false;
      for (Rule rule : demands.weakIn(model)) {
        Formula same = filter.agreesWith(model, rule);
        if (encoded.add(Map.entry(rule, same))) {
          Rule image = chosen.apply(rule);
          Formula weakly = circuit.and(same, demands.weak().getOrDefault(rule, Formula.FALSE));
          Formula strictly = circuit.and(same, strict.getOrDefault(rule, Formula.FALSE));
          circuit.require(
              circuit.implies(weakly, space.greaterOrEqual(image.left(), image.right())));
          circuit.require(circuit.implies(strictly, space.greater(image.left(), image.right())));
          added = true;
        }
      }
      return added;
    }

    private PairRemoval step(Model model, ArgumentFilter chosen) {
      List<Rule> oriented = demands.weakIn(model);
      List<Rule> images = new ArrayList<>(oriented.stream().map(chosen::apply).toList());
      Parameters stated = space.order(model, List.copyOf(Signatures.symbols(images))).parameters();
      images.addAll(ReductionPair.Filtered.CHOICE);
      List<Symbol> symbols = List.copyOf(Signatures.symbols(images));
      Set<Symbol> relevant = new HashSet<>(Signatures.symbols(oriented));
      relevant.addAll(chosen.unmarked().values());
      ArgumentFilter shown =
          new ArgumentFilter(
              Maps.filterKeys(chosen.choices(), relevant::contains), chosen.unmarked());
      ReductionPair order =
          new ReductionPair.Filtered(shown, family, space.order(model, symbols), stated);
      return new PairRemoval(order, order.decreasing(demands.removable(), budget));
    }
  }
}
