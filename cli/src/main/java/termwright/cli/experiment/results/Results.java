package termwright.cli.experiment.results;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import termwright.cli.frame.ExitStatus;

/**
 * A plan, and the results that it has so far.
 *
 * @param plan the plan
 * @param byItem at most one result for each of its items
 */
public record Results(Plan plan, Map<Item, Result> byItem) {
  /** Copies the map. */
  public Results {
    byItem = ImmutableMap.copyOf(byItem);
  }

  /** The result of an item, if it has one. */
  public Optional<Result> of(Item item) {
    return Optional.ofNullable(byItem.get(item));
  }

  /** The results in the order of the plan, whatever the order in which they came. */
  public List<Result> all() {
    return plan.items().stream().map(this::of).flatMap(Optional::stream).toList();
  }

  /** The results of some items. */
  public List<Result> where(Predicate<Item> wanted) {
    return all().stream().filter(result -> wanted.test(result.item())).toList();
  }

  /** The results that a resumed run does not ask for again. */
  public Results settled() {
    return new Results(plan, Maps.filterValues(byItem, Result::isSettled));
  }

  /** The items that have no result. */
  public List<Item> missing() {
    return plan.items().stream().filter(item -> !byItem.containsKey(item)).toList();
  }

  /** The worst status of an item. One that is missing is undecided. */
  public ExitStatus status() {
    ExitStatus base = missing().isEmpty() ? ExitStatus.DECIDED : ExitStatus.UNDECIDED;
    return byItem.values().stream().map(Result::status).reduce(base, ExitStatus::worst);
  }
}
