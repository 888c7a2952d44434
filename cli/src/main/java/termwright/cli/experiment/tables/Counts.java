package termwright.cli.experiment.tables;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.tables.Table.Column;
import termwright.orientation.OrderFamilies;

/**
 * The tables that count answers: for each order, as Table 1 does, or for each folder of problems.
 */
final class Counts {
  private static final String TOTAL = "total";

  /** The results that one column counts. */
  private record Kind(String name, Predicate<Result> test) {}

  /** What is neither a YES nor a timeout. A kind has a column only if it occurs. */
  private final List<Kind> others;

  private Counts(Results results) {
    others =
        Stream.of(
                new Kind("no", result -> result.answer().equals("NO")),
                new Kind(
                    "gave up", result -> result.answer().equals("MAYBE") && !result.isTimeout()),
                new Kind("errors", result -> result.answer().equals("ERROR")))
            .filter(kind -> results.all().stream().anyMatch(kind.test()))
            .toList();
  }

  static Table byOrder(Results results) {
    Counts counts = new Counts(results);
    Experiment experiment = results.plan().experiment();
    List<Column> columns = new ArrayList<>(List.of(Column.text("order"), Column.text("name")));
    columns.addAll(counts.columns(Summary.OURS));
    Stream.of("yes", "time (s)", "timeouts")
        .forEach(name -> columns.add(Column.figure(Published.TABLE_1_GROUP, name)));
    List<List<String>> rows = new ArrayList<>();
    results
        .plan()
        .columns()
        .forEach(
            (order, description) ->
                rows.add(
                    row(
                        List.of(order, description),
                        counts.cells(results.where(item -> item.column().equals(order))),
                        Published.ofOrder(order, experiment))));
    // As in the paper, the total counts problems. Sums of the other columns would count items.
    List<String> union = new ArrayList<>(Collections.nCopies(counts.columns("").size(), ""));
    union.set(0, problems(results.all(), Result::isYes));
    return new Table(
        experiment.title(),
        columns,
        rows,
        List.of(row(List.of(TOTAL, ""), union, Published.ofOrder(OrderFamilies.ALL, experiment))),
        List.of(
            "A time is the sum over all problems. The total counts the problems for which some order succeeds.",
            Published.table1Note(experiment)));
  }

  static Table byFolder(Results results) {
    Counts counts = new Counts(results);
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("folder"), Column.figure("", "problems")));
    columns.addAll(counts.columns(""));
    List<List<String>> rows = new ArrayList<>();
    Multimaps.index(results.all(), Counts::folder)
        .asMap()
        .forEach((folder, some) -> rows.add(counts.folderRow(folder, List.copyOf(some))));
    return new Table(
        results.plan().experiment().title(),
        columns,
        rows,
        List.of(counts.folderRow(TOTAL, results.all())),
        List.of("A time is the sum over all problems. The papers have no such table."));
  }

  private static String folder(Result result) {
    String name = result.item().problem();
    return name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : ".";
  }

  private List<String> folderRow(String name, List<Result> some) {
    return row(List.of(name, String.valueOf(some.size())), cells(some), List.of());
  }

  private static List<String> row(List<String> head, List<String> ours, List<String> published) {
    return ImmutableList.<String>builder().addAll(head).addAll(ours).addAll(published).build();
  }

  private List<Column> columns(String group) {
    List<String> names = new ArrayList<>(List.of("yes"));
    others.forEach(kind -> names.add(kind.name()));
    names.addAll(List.of("time (s)", "timeouts"));
    return names.stream().map(name -> Column.figure(group, name)).toList();
  }

  private List<String> cells(List<Result> some) {
    List<String> cells = new ArrayList<>(List.of(problems(some, Result::isYes)));
    others.forEach(kind -> cells.add(problems(some, kind.test())));
    cells.add(Summary.seconds(some.stream().mapToDouble(Result::seconds).sum()));
    cells.add(problems(some, Result::isTimeout));
    return cells;
  }

  /** The number of problems that have such a result. */
  static String problems(List<Result> some, Predicate<Result> counted) {
    return String.valueOf(
        some.stream().filter(counted).map(result -> result.item().problem()).distinct().count());
  }
}
