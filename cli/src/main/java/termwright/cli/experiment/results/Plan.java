package termwright.cli.experiment.results;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a run is asked to do: the header line of {@code results.jsonl}.
 *
 * @param format the version of the file format
 * @param version the version of Termwright
 * @param experiment the experiment
 * @param options the options that bear on answers, by their names on the command line
 * @param columns what is asked about each problem: a heading for each order's name
 * @param machine where the run began
 * @param otherMachines where it was resumed, or where runs that were merged into it took place
 * @param shard the part of the problems that this run answers
 * @param plugins the jars with further orders
 * @param problems the problems of all shards
 */
public record Plan(
    int format,
    String version,
    Experiment experiment,
    Map<String, String> options,
    Map<String, String> columns,
    Machine machine,
    List<Machine> otherMachines,
    Shard shard,
    List<Source> plugins,
    List<Source> problems) {
  /** The version of the file format. Every later version must still read this one. */
  public static final int FORMAT = 1;

  /** The column of {@code hardness} for Theorem 6.1, beside those of the orders. */
  public static final String MEMBERSHIP = "kv-prime-membership";

  /** The items of this shard, problem by problem. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (Source problem : ownProblems()) {
      columns.keySet().forEach(column -> items.add(new Item(problem.name(), column)));
    }
    return items;
  }

  /** The problems of this shard. */
  public List<Source> ownProblems() {
    return IntStream.range(0, problems.size())
        .filter(shard::holds)
        .mapToObj(problems::get)
        .toList();
  }

  /** The time limit of each item, in seconds. */
  public BigDecimal timeout() {
    return new BigDecimal(options.getOrDefault("timeout", "60"));
  }

  /** The same experiment, for another part of the problems and on other machines. */
  public Plan on(Shard part, List<Machine> where) {
    List<Machine> others = where.stream().distinct().skip(1).toList();
    return new Plan(
        format,
        version,
        experiment,
        options,
        columns,
        where.get(0),
        others,
        part,
        plugins,
        problems);
  }

  /** Every machine that results come from. */
  public List<Machine> machines() {
    return Stream.concat(Stream.of(machine), otherMachines.stream()).toList();
  }

  /** Why results of an earlier plan must not be mixed with results of this one, if that is so. */
  public Optional<String> differenceFrom(Plan earlier) {
    return change("the experiment", earlier.experiment, experiment)
        .or(() -> change("the version of Termwright", earlier.version, version))
        .or(() -> optionChange(earlier))
        .or(() -> fileChange(earlier.plugins, plugins, name -> "the plug-in " + name))
        .or(() -> fileChange(earlier.problems, problems, name -> "the problem " + name));
  }

  private Optional<String> optionChange(Plan earlier) {
    return Sets.union(earlier.options.keySet(), options.keySet()).stream()
        .map(
            name ->
                change(
                    "--" + name,
                    earlier.options.getOrDefault(name, "not given"),
                    options.getOrDefault(name, "not given")))
        .flatMap(Optional::stream)
        .findFirst();
  }

  static Optional<String> change(String what, Object before, Object now) {
    return before.equals(now)
        ? Optional.empty()
        : Optional.of(what + " was " + before + ", not " + now);
  }

  private static Optional<String> fileChange(
      List<Source> earlier, List<Source> current, UnaryOperator<String> describe) {
    Map<String, String> before = digests(earlier);
    Map<String, String> now = digests(current);
    Set<String> names = Sets.union(before.keySet(), now.keySet());
    for (String name : names) {
      if (!before.containsKey(name) || !now.containsKey(name)) {
        return Optional.of(describe.apply(name) + (now.containsKey(name) ? " is new" : " is gone"));
      }
      if (!before.get(name).equals(now.get(name))) {
        return Optional.of(describe.apply(name) + " has changed");
      }
    }
    return Optional.empty();
  }

  private static Map<String, String> digests(List<Source> sources) {
    Map<String, String> digests = new LinkedHashMap<>();
    sources.forEach(source -> digests.put(source.name(), source.sha256()));
    return digests;
  }
}
