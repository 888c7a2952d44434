package termwright.cli.experiment.tables;

import static java.util.stream.Collectors.joining;

import java.util.List;
import termwright.cli.experiment.tables.Table.Column;
import termwright.cli.experiment.tables.Table.Span;

/** A table in LaTeX, which needs no package. The file compiles alone, and within a paper. */
public final class Latex {
  /** LaTeX makes {@code \@nodocument} a {@code \relax} once a document has begun. */
  private static final String TEMPLATE =
      """
      %% Use \\input{table} in a paper, or compile this file as it is.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\TermwrightEnd{}
      \\else
        \\def\\TermwrightBegin{\\documentclass{article}\\pagestyle{empty}%%
          \\textwidth=17cm \\oddsidemargin=0pt \\begin{document}}
        \\def\\TermwrightEnd{\\end{document}}
        \\expandafter\\TermwrightBegin
      \\fi
      \\begin{table}
      \\centering\\small\\setlength{\\tabcolsep}{4pt}
      \\caption{%s}
      \\smallskip
      \\begin{tabular}{%s}
      %s\\end{tabular}
      \\par\\medskip
      \\parbox{\\linewidth}{\\footnotesize
      %s}
      \\end{table}
      \\TermwrightEnd
      """;

  private static final String RULE = "\\noalign{\\smallskip}\\hline\\noalign{\\smallskip}\n";

  /** The letters beyond ASCII that LaTeX's default fonts have. */
  private static final String ACCENTED =
      "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";

  private Latex() {}

  /** The text of {@code table.tex}. */
  public static String of(Table table) {
    StringBuilder body = new StringBuilder(RULE);
    if (table.hasGroups()) {
      body.append(groups(table.spans()));
    }
    body.append(row(table.columns().stream().map(Column::name).toList())).append(RULE);
    table.rows().forEach(row -> body.append(row(row)));
    body.append(RULE);
    table.totals().forEach(row -> body.append(row(row)));
    return TEMPLATE.formatted(
        escape(table.title()),
        table.columns().stream().map(column -> column.numeric() ? "r" : "l").collect(joining()),
        body.append(RULE),
        table.notes().stream().map(Latex::escape).collect(joining("\n\n")));
  }

  private static String groups(List<Span> spans) {
    return spans.stream()
        .map(span -> "\\multicolumn{%s}{c}{%s}".formatted(span.width(), escape(span.group())))
        .collect(joining(" & ", "", " \\\\\n"));
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(joining()).replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      // At the start of a row, these would be arguments of the line break before it.
      case '[', '*' -> "{" + (char) c + "}";
      case '\\' -> "$\\backslash$";
      case '<', '>', '|' -> "$" + (char) c + "$";
      case '^', '~' -> "\\" + (char) c + "{}";
      case '"', '`' -> "\\texttt{\\char" + c + "}";
      default ->
          (c >= ' ' && c <= '~') || ACCENTED.indexOf(c) >= 0
              ? Character.toString(c)
              : "{[}U+%04X]".formatted(c);
    };
  }
}
