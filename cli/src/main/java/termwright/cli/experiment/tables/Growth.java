package termwright.cli.experiment.tables;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.tables.Table.Column;

/** Time against the size of a formula. */
record Growth(Results results, SortedMap<Growth.Size, List<Result>> bySize) {
  record Size(int atoms, int clauses) {}

  /** A file that is no formula has no size, and counts only in the total. */
  static Growth of(Results results) {
    SortedMap<Size, List<Result>> bySize =
        new TreeMap<>(Comparator.comparingInt(Size::atoms).thenComparingInt(Size::clauses));
    for (Result result : results.all()) {
      if (result.json().has("atoms")) {
        Size size =
            new Size(result.json().path("atoms").asInt(), result.json().path("clauses").asInt());
        bySize.computeIfAbsent(size, key -> new ArrayList<>()).add(result);
      }
    }
    return new Growth(results, bySize);
  }

  Table table() {
    List<Column> columns = new ArrayList<>();
    List.of("atoms", "clauses", "formulas", "satisfiable")
        .forEach(name -> columns.add(Column.figure("", name)));
    results
        .plan()
        .columns()
        .values()
        .forEach(name -> columns.add(Column.figure("median time (s)", name)));
    List.of("timeouts", "checked").forEach(name -> columns.add(Column.figure("", name)));
    List<List<String>> rows = new ArrayList<>();
    bySize.forEach(
        (size, some) ->
            rows.add(row(String.valueOf(size.atoms()), String.valueOf(size.clauses()), some)));
    return new Table(
        results.plan().experiment().title(),
        columns,
        rows,
        List.of(row("total", "", results.all())),
        List.of(
            "Times are medians, in seconds. An order's column is the search for parameters that orient the rules of Theorems 6.8 and 6.9 in Yamada,"
                + " Winkler, Hirokawa and Middeldorp, AC-KBO Revisited (2016), with its Appendix A.3 corrected."
                + " Membership is the one comparison of Theorem 6.1. The paper has no times for them.",
            "Checked: the answers that were confirmed on the formula itself, out of all. A timeout enters a median"
                + " with the time that it took."));
  }

  private List<String> row(String atoms, String clauses, List<Result> some) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                atoms,
                clauses,
                Counts.problems(some, result -> true),
                Counts.problems(some, Result::isYes)));
    for (String column : results.plan().columns().keySet()) {
      List<Double> times =
          some.stream()
              .filter(result -> result.item().column().equals(column))
              .map(Result::seconds)
              .toList();
      cells.add(times.isEmpty() ? "" : Summary.seconds(Quantiles.median().compute(times)));
    }
    cells.add(String.valueOf(some.stream().filter(Result::isTimeout).count()));
    cells.add(
        some.stream().filter(result -> result.json().path("checked").asBoolean()).count()
            + " of "
            + some.size());
    return cells;
  }
}
