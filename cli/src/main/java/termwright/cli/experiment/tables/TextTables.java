package termwright.cli.experiment.tables;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.google.common.base.Strings;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import termwright.cli.experiment.tables.Table.Column;

/** A table in Markdown and in CSV. */
public final class TextTables {
  private TextTables() {}

  /** The table and its notes, aligned so that they also read well on a terminal. */
  public static String markdown(Table table) {
    List<List<String>> lines = lines(table, TextTables::escapeMarkdown);
    List<String> rule = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      int width = 3;
      for (List<String> line : lines) {
        width = Math.max(width, line.get(i).length());
      }
      rule.add("-".repeat(width - 1) + (table.columns().get(i).numeric() ? ":" : "-"));
    }
    lines.add(1, rule);
    StringBuilder text = new StringBuilder("**" + table.title() + "**\n\n");
    for (List<String> line : lines) {
      StringJoiner cells = new StringJoiner(" | ", "| ", " |\n");
      for (int i = 0; i < line.size(); i++) {
        int width = rule.get(i).length();
        cells.add(
            table.columns().get(i).numeric()
                ? Strings.padStart(line.get(i), width, ' ')
                : Strings.padEnd(line.get(i), width, ' '));
      }
      text.append(cells);
    }
    table.notes().forEach(note -> text.append('\n').append(escapeMarkdown(note)).append('\n'));
    return text.toString();
  }

  private static String escapeMarkdown(String text) {
    // An underscore within a word is no emphasis, and names of problems have many.
    return text.replaceAll("[\\\\`*\\[\\]<>|&~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0")
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** A line of headings, and the rows. */
  public static String csv(Table table) {
    try {
      return CsvMapper.builder()
          .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
          .build()
          .writeValueAsString(lines(table, TextTables::escapeFormula));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
  private static String escapeFormula(String text) {
    return text.replaceAll("\\p{Cntrl}", " ").replaceFirst("^\\s*[=+@-]", "'$0");
  }

  private static List<List<String>> lines(Table table, UnaryOperator<String> escape) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.columns().stream().map(Column::heading).map(escape).toList());
    table.allRows().forEach(row -> lines.add(row.stream().map(escape).toList()));
    return lines;
  }
}
