package termwright.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.term.Term;

/**
 * Values filed under tuples of terms, to be found by the instances and the generalisations of their
 * tuples, modulo A, C and AC. It belongs to one thread.
 *
 * @param <V> what the tuples stand for, such as variants or unifiers
 */
public final class SubsumptionIndex<V> {
  /** About this many comparisons of features cost as much as one attempt to match. */
  private static final int FILTERED_PER_UNIT = 32;

  private final List<Entry<V>> entries = new ArrayList<>();

  private static final class Key {
    final List<Term> tuple;
    final Features features;
    private @Nullable Pattern pattern;

    Key(List<? extends Term> tuple) {
      this.tuple = List.copyOf(tuple);
      this.features = new Features(this.tuple);
    }

    boolean generalizes(Key other, Matcher matcher) {
      if (pattern == null) {
        pattern = Pattern.compile(tuple);
      }
      return matcher.matches(pattern, other.tuple);
    }
  }

  private record Entry<V>(Key key, Features features, V value) {}

  /** An empty index. */
  public SubsumptionIndex() {}

  /** Files a value. */
  public void add(List<? extends Term> tuple, V value) {
    add(new Key(tuple), value);
  }

  private void add(Key key, V value) {
    entries.add(new Entry<>(key, key.features, value));
  }

  /**
   * Files a value and removes the instances of its tuple, unless that is itself an instance.
   *
   * @return whether it was filed
   */
  public boolean addIfMostGeneral(List<? extends Term> tuple, V value, Budget budget) {
    Key key = new Key(tuple);
    if (generalization(key, any -> true, budget).isPresent()) {
      return false;
    }
    removeInstances(key, any -> true, budget);
    add(key, value);
    return true;
  }

  /** The oldest value of whose tuple this one is an instance. */
  public Optional<V> generalization(List<? extends Term> tuple, Budget budget) {
    return generalization(tuple, any -> true, budget);
  }

  /** The oldest eligible value of whose tuple this one is an instance. */
  public Optional<V> generalization(
      List<? extends Term> tuple, Predicate<? super V> eligible, Budget budget) {
    return generalization(new Key(tuple), eligible, budget);
  }

  private Optional<V> generalization(Key key, Predicate<? super V> eligible, Budget budget) {
    budget.spend(1 + entries.size() / FILTERED_PER_UNIT);
    Matcher matcher = new Matcher(budget);
    for (Entry<V> entry : entries) {
      if (entry.features.mayGeneralize(key.features)
          && eligible.test(entry.value)
          && entry.key.generalizes(key, matcher)) {
        return Optional.of(entry.value);
      }
    }
    return Optional.empty();
  }

  /** Removes and returns the values whose tuples are instances of this one. */
  public List<V> removeInstances(List<? extends Term> tuple, Budget budget) {
    return removeInstances(tuple, any -> true, budget);
  }

  /**
   * Removes and returns the eligible values whose tuples are instances of this one. If the budget
   * runs out, none is removed.
   */
  public List<V> removeInstances(
      List<? extends Term> tuple, Predicate<? super V> eligible, Budget budget) {
    return removeInstances(new Key(tuple), eligible, budget);
  }

  private List<V> removeInstances(Key key, Predicate<? super V> eligible, Budget budget) {
    budget.spend(1 + entries.size() / FILTERED_PER_UNIT);
    Matcher matcher = new Matcher(budget);
    List<V> removed = new ArrayList<>();
    // ArrayList tests every element before it removes any.
    entries.removeIf(
        entry ->
            key.features.mayGeneralize(entry.features)
                && eligible.test(entry.value)
                && key.generalizes(entry.key, matcher)
                && removed.add(entry.value));
    return removed;
  }

  /** Removes the values that meet a condition. */
  public void removeIf(Predicate<? super V> condition) {
    entries.removeIf(entry -> condition.test(entry.value));
  }

  /** The values, the oldest first. */
  public List<V> values() {
    return entries.stream().map(Entry::value).toList();
  }

  /** The number of values. */
  public int size() {
    return entries.size();
  }
}
