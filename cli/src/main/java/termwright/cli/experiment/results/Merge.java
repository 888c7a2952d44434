package termwright.cli.experiment.results;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import termwright.problem.InputException;

/**
 * The results of several runs of one plan, as those of one run.
 *
 * @param results for each item a rejected certificate, else its first YES or NO (a certified one,
 *     if any), else its first result
 * @param conflicts a message for each item that has different answers
 * @param contradictory whether some item has both YES and NO
 */
public record Merge(Results results, List<String> conflicts, boolean contradictory) {
  /**
   * Merges runs, given with the files that they were read from. There must be at least one.
   *
   * @throws InputException if they differ in anything but their shards and machines
   */
  public static Merge of(Map<Path, Results> runs) {
    Plan plan = commonPlan(runs);
    Map<Item, Result> merged = new LinkedHashMap<>();
    List<String> conflicts = new ArrayList<>();
    boolean contradictory = false;
    for (Item item : plan.items()) {
      Multimap<String, Path> answers = LinkedHashMultimap.create();
      runs.forEach(
          (file, run) ->
              run.of(item)
                  .ifPresent(
                      result -> {
                        answers.put(result.answer(), file);
                        merged.merge(item, result, Merge::better);
                      }));
      if (answers.keySet().size() > 1) {
        conflicts.add(
            answers.entries().stream()
                .map(entry -> entry.getKey() + " in " + entry.getValue())
                .collect(Collectors.joining(", ", item + ": ", "")));
      }
      contradictory |= answers.containsKey("YES") && answers.containsKey("NO");
    }
    return new Merge(new Results(plan, merged), conflicts, contradictory);
  }

  private static Result better(Result first, Result second) {
    // A rejected certificate is the evidence of a fault, and another answer must not hide it.
    Comparator<Result> preference =
        Comparator.<Result, Boolean>comparing(result -> !result.isRejected())
            .thenComparing(Result::status)
            .thenComparing(result -> !result.isCertified());
    return preference.compare(second, first) < 0 ? second : first;
  }

  private static Plan commonPlan(Map<Path, Results> runs) {
    Map.Entry<Path, Results> first = runs.entrySet().iterator().next();
    Plan plan = first.getValue().plan();
    List<Machine> machines = new ArrayList<>();
    runs.forEach(
        (file, run) -> {
          run.plan()
              .differenceFrom(plan)
              .ifPresent(
                  difference -> {
                    throw new InputException(
                        file.toString(),
                        "cannot be merged with " + first.getKey() + ": " + difference);
                  });
          machines.addAll(run.plan().machines());
        });
    return plan.on(Shard.WHOLE, machines);
  }
}
