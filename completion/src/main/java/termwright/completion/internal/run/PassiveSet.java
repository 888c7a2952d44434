package termwright.completion.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import termwright.completion.internal.Tuning;

/**
 * The tasks of a run, the lightest first and among those the oldest. There are finitely many
 * equations of each weight, so none waits for ever.
 */
final class PassiveSet {
  private static final Comparator<Entry> ORDER =
      (a, b) ->
          a.weight != b.weight
              ? Long.compare(a.weight, b.weight)
              : Long.compare(a.serial, b.serial);

  private final PriorityQueue<Entry> entries = new PriorityQueue<>(ORDER);
  private long serial;

  /**
   * A task in its place.
   *
   * @param failures how often it has run out of the work that it was allowed
   */
  record Entry(Task task, long weight, int failures, long serial) {}

  void add(Task task, long weight) {
    add(task, weight, 0);
  }

  /** Puts a task that ran out of work further back. */
  void defer(Entry entry) {
    add(entry.task, entry.weight + entry.weight / 2 + 1, entry.failures + 1);
  }

  private void add(Task task, long weight, int failures) {
    entries.add(new Entry(task, weight, failures, serial++));
    if (entries.size() > Tuning.PASSIVE_CAPACITY) {
      List<Entry> lighter =
          entries.stream().sorted(ORDER).limit(Tuning.PASSIVE_CAPACITY / 2).toList();
      entries.clear();
      entries.addAll(lighter);
    }
  }

  Entry next() {
    return entries.remove();
  }

  int size() {
    return entries.size();
  }
}
