package termwright.term;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.limits.DeepStack;

/**
 * Finds the greatest sorts of variables under which terms get the sorts that are demanded of them.
 * This is the second half of order-sorted unification (Meseguer, Goguen and Smolka, <i>Order-sorted
 * unification</i>).
 *
 * <p>A demand passes down through each declaration that meets it. What arrives at the variables is
 * a choice of {@link Bounds}, from which those that others include are dropped at each level.
 */
public final class Sortings {
  private record Demand(Term term, Sort sort) {}

  /** The sorts that some variables may have; each set holds the subsorts of its members too. */
  private record Bounds(Map<Variable, BitSet> allowed) {
    static final Bounds NONE = new Bounds(Map.of());

    Optional<Bounds> and(Bounds other) {
      if (allowed.isEmpty() || other.allowed.isEmpty()) {
        return Optional.of(allowed.isEmpty() ? other : this);
      }
      Map<Variable, BitSet> both = new LinkedHashMap<>(allowed);
      other.allowed.forEach((x, sorts) -> both.merge(x, sorts, SortOrder::meet));
      return both.values().stream().anyMatch(BitSet::isEmpty)
          ? Optional.empty()
          : Optional.of(new Bounds(both));
    }

    boolean includes(Bounds other) {
      return allowed.entrySet().stream()
          .allMatch(
              entry -> {
                BitSet narrower = other.allowed.get(entry.getKey());
                return narrower != null
                    && SortOrder.meet(narrower, entry.getValue()).equals(narrower);
              });
    }
  }

  /**
   * The unifiers of one problem share most of their images, and this many cover the recent ones.
   */
  private static final int MOST_REMEMBERED = 1 << 14;

  private final Budget budget;
  private final Map<Demand, List<Bounds>> known = new HashMap<>();

  /** A search that remembers what it has found, and belongs to one thread. */
  public Sortings(Budget budget) {
    this.budget = budget;
  }

  /**
   * The most general ways to make a substitution {@link Substitution#isWellSorted() well sorted}.
   * Each maps variables of the images to the same variables with lower sorts.
   */
  public List<Substitution> of(Substitution substitution) {
    List<Demand> demands = new ArrayList<>();
    substitution
        .bindings()
        .forEach(
            (x, image) -> {
              if (x.isRestricted()) {
                demands.add(new Demand(image, x.sort().orElseThrow()));
              }
            });
    if (demands.isEmpty()) {
      return List.of(Substitution.EMPTY);
    }
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return lowerings(meetAll(demands), demands.get(0).sort.signature().order);
  }

  /** The most general ways to give a term one of these sorts. */
  static List<Substitution> ofAny(Term term, List<Sort> wanted, Budget budget) {
    Sortings search = new Sortings(budget);
    return search.lowerings(
        wanted.stream().flatMap(sort -> search.meet(new Demand(term, sort)).stream()).toList(),
        wanted.get(0).signature().order);
  }

  private List<Bounds> meetAll(List<Demand> demands) {
    List<Bounds> choices = List.of(Bounds.NONE);
    for (int i = 0; i < demands.size() && !choices.isEmpty(); i++) {
      List<Bounds> next = meet(demands.get(i));
      choices = both(choices, next);
    }
    return choices;
  }

  private List<Bounds> both(List<Bounds> first, List<Bounds> second) {
    List<Bounds> choices = new ArrayList<>();
    for (Bounds one : first) {
      for (Bounds other : second) {
        budget.spend();
        one.and(other).ifPresent(choices::add);
      }
    }
    return widest(choices);
  }

  private List<Bounds> meet(Demand demand) {
    List<Bounds> choices = known.get(demand);
    if (choices == null) {
      budget.spend();
      choices = DeepStack.call(demand.term.depth(), () -> passDown(demand.term, demand.sort));
      known.put(demand, choices);
    }
    return choices;
  }

  private List<Bounds> passDown(Term term, Sort sort) {
    if (sort.isTotal() || term.isGround()) {
      return sort.admits(term) ? List.of(Bounds.NONE) : List.of();
    }
    Sorts sorts = sort.signature();
    if (term instanceof Variable x) {
      BitSet allowed =
          SortOrder.meet(sorts.order.below(sort), sorts.order.below(x.sort().orElse(sort)));
      if (allowed.isEmpty()) {
        return List.of();
      }
      return List.of(sort.admits(x) ? Bounds.NONE : new Bounds(Map.of(x, allowed)));
    }
    Application application = (Application) term;
    List<Term> arguments = unflattened(application);
    return widest(
        sorts.declarations(application.symbol()).stream()
            .filter(one -> one.range().isWithin(sort))
            .map(one -> Streams.zip(arguments.stream(), one.domain().stream(), Demand::new))
            .flatMap(demands -> meetAll(demands.toList()).stream())
            .toList());
  }

  /** The sort of a sum does not depend on its brackets, and halves keep the recursion shallow. */
  private static List<Term> unflattened(Application term) {
    List<Term> flat = term.arguments();
    if (flat.size() == term.symbol().arity()) {
      return flat;
    }
    return Lists.partition(flat, (flat.size() + 1) / 2).stream()
        .map(half -> half.size() == 1 ? half.get(0) : Application.of(term.symbol(), half))
        .toList();
  }

  private List<Bounds> widest(List<Bounds> choices) {
    if (choices.size() < 2) {
      return choices;
    }
    List<Bounds> kept = new ArrayList<>();
    for (Bounds choice : choices) {
      budget.spend(1L + kept.size());
      if (kept.stream().noneMatch(other -> other.includes(choice))) {
        kept.removeIf(choice::includes);
        kept.add(choice);
      }
    }
    return kept;
  }

  /** Two sorts may have several greatest subsorts in common, so the bounds are split once more. */
  private List<Substitution> lowerings(List<Bounds> choices, SortOrder order) {
    List<Bounds> exact = new ArrayList<>();
    choices.forEach(bounds -> exact.addAll(split(bounds, order)));
    List<Substitution> lowerings = new ArrayList<>();
    for (Bounds bounds : widest(exact)) {
      Map<Variable, Term> lowered = new LinkedHashMap<>();
      bounds.allowed.forEach((x, set) -> lowered.put(x, x.withSort(order.greatest(set).get(0))));
      lowerings.add(new Substitution(lowered));
    }
    return lowerings;
  }

  private List<Bounds> split(Bounds bounds, SortOrder order) {
    List<Bounds> parts = List.of(bounds);
    for (Map.Entry<Variable, BitSet> entry : bounds.allowed.entrySet()) {
      List<Sort> greatest = order.greatest(entry.getValue());
      if (greatest.size() > 1) {
        parts =
            both(
                parts,
                Lists.transform(
                    greatest, sort -> new Bounds(Map.of(entry.getKey(), order.below(sort)))));
      }
    }
    return parts;
  }
}
