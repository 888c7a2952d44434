package termwright.cli.experiment.tables;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.tables.Table.Column;

/**
 * The tables that count answers: for each order, as Table 1 does, or for each folder of problems.
 */
final class Counts {
  private static final String TOTAL = "total";

  /** The results that one column counts. */
  private record Kind(String name, Predicate<Result> test) {}

  /**
   * The columns beside YES and the timeouts. A kind has one only if it occurs, or if CeTA was
   * asked.
   */
  private final List<Kind> others;

  private Counts(Results results) {
    Stream<Kind> certified =
        Stream.of(new Kind("certified", Result::isCertified))
            .filter(
                kind ->
                    results.all().stream().anyMatch(result -> result.json().has(Result.CERTIFIED)));
    Stream<Kind> answers =
        Stream.of(
                new Kind("no", result -> result.answer().equals("NO")),
                new Kind(
                    "gave up", result -> result.answer().equals("MAYBE") && !result.isTimeout()),
                new Kind("errors", result -> result.answer().equals("ERROR")))
            .filter(kind -> results.all().stream().anyMatch(kind.test()));
    others = Stream.concat(answers, certified).toList();
  }

  static Table byOrder(Results results) {
    Counts counts = new Counts(results);
    Experiment experiment = results.plan().experiment();
    Map<String, String> orders = results.plan().columns();
    List<Column> columns = new ArrayList<>(List.of(Column.text("order"), Column.text("name")));
    columns.addAll(counts.columns(Summary.OURS));
    List<String> notes = new ArrayList<>();
    notes.add(
        "A time is the sum over all problems. The total counts the problems for which some order succeeds.");
    if (!Collections.disjoint(orders.keySet(), Published.orders())) {
      Stream.of("yes", "time (s)", "timeouts")
          .forEach(name -> columns.add(Column.figure(Published.TABLE_1_GROUP, name)));
      notes.add(Published.table1Note(experiment));
    }
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, String> order : orders.entrySet()) {
      List<String> row = new ArrayList<>(List.of(order.getKey(), order.getValue()));
      row.addAll(counts.cells(results.where(item -> item.column().equals(order.getKey()))));
      row.addAll(Published.ofOrder(order.getKey(), experiment));
      rows.add(padded(row, columns.size()));
    }
    List<String> total =
        padded(List.of(TOTAL, "", problems(results.all(), Result::isYes)), columns.size());
    // The paper's total is that of all its orders.
    if (orders.keySet().containsAll(Published.orders())) {
      total.set(columns.size() - 3, Published.total(experiment));
    }
    return new Table(experiment.title(), columns, rows, List.of(total), notes);
  }

  private static List<String> padded(List<String> cells, int width) {
    List<String> row = new ArrayList<>(cells);
    row.addAll(Collections.nCopies(width - cells.size(), ""));
    return row;
  }

  static Table byFolder(Results results, PublishedAnswers published) {
    Counts counts = new Counts(results);
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("folder"), Column.figure("", "problems")));
    columns.addAll(counts.columns(""));
    columns.addAll(published.columns());
    List<String> notes =
        Lists.newArrayList("A time is the sum over all problems. The papers have no such table.");
    notes.addAll(published.notes(results));
    List<List<String>> rows = new ArrayList<>();
    Multimaps.index(results.all(), Counts::folder)
        .asMap()
        .forEach(
            (folder, some) -> rows.add(counts.folderRow(folder, List.copyOf(some), published)));
    return new Table(
        results.plan().experiment().title(),
        columns,
        rows,
        List.of(counts.folderRow(TOTAL, results.all(), published)),
        notes);
  }

  private static String folder(Result result) {
    String name = result.item().problem();
    return name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : ".";
  }

  private List<String> folderRow(String name, List<Result> some, PublishedAnswers published) {
    List<String> row = new ArrayList<>(List.of(name, String.valueOf(some.size())));
    row.addAll(cells(some));
    row.addAll(published.cells(some));
    return row;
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
