package termwright.cli.experiment.tables;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of plain text, which each format escapes in its own way.
 *
 * @param title the caption
 * @param columns the columns
 * @param rows a cell for each column, which is empty where there is no figure
 * @param totals rows that sum up the others
 * @param notes what a reader must know about the figures, a paragraph each
 */
public record Table(
    String title,
    List<Column> columns,
    List<List<String>> rows,
    List<List<String>> totals,
    List<String> notes) {
  /**
   * The head of a column.
   *
   * @param group a heading that neighbours share, or nothing
   * @param name its own heading
   * @param numeric whether its cells are our figures, and not names
   */
  public record Column(String group, String name, boolean numeric) {
    static Column text(String name) {
      return new Column("", name, false);
    }

    static Column figure(String group, String name) {
      return new Column(group, name, true);
    }

    boolean isPublished() {
      return group.equals(Published.TABLE_1_GROUP) || group.equals(Published.TABLE_I_GROUP);
    }

    /** The heading for a format that has one line for it. The notes say what its group would. */
    String heading() {
      return isPublished() ? "paper: " + name : name;
    }
  }

  /** A run of columns under one heading. */
  record Span(String group, int width) {}

  Iterable<List<String>> allRows() {
    return Iterables.concat(rows, totals);
  }

  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= columns.size(); i++) {
      if (i == columns.size() || !columns.get(i).group().equals(columns.get(start).group())) {
        spans.add(new Span(columns.get(start).group(), i - start));
        start = i;
      }
    }
    return spans;
  }

  boolean hasGroups() {
    return spans().stream().anyMatch(span -> !span.group().isEmpty());
  }
}
