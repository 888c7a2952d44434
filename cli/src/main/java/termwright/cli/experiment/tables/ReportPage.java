package termwright.cli.experiment.tables;

import static com.google.common.html.HtmlEscapers.htmlEscaper;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.cli.experiment.results.Item;
import termwright.cli.experiment.results.Lines;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.Source;
import termwright.cli.experiment.tables.Table.Column;

/** {@code report.html}: one file with the table, the results, and the scripts that show them. */
public final class ReportPage {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private ReportPage() {}

  /** The text of the page. */
  public static String of(Results results, Table table) {
    Map<String, String> slots =
        Map.of(
            "title", escape(table.title()),
            "table", html(table),
            "notes",
                table.notes().stream()
                    .map(note -> "<p>" + escape(note) + "</p>")
                    .collect(joining("\n")),
            // No "<" is left that could end the script element.
            "data", Lines.of(data(results)).replace("<", "\\u003c"),
            "style", resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
            "library",
                "/* uPlot. "
                    + resource(UPLOT + "LICENSE")
                    + "*/\n"
                    + resource(UPLOT + "dist/uPlot.iife.min.js"),
            "script", resource("report.js"));
    return SLOT.matcher(resource("report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static ObjectNode data(Results results) {
    Plan plan = results.plan();
    ObjectNode data = Lines.JSON.createObjectNode().put("experiment", plan.experiment().toString());
    ArrayNode columns = data.putArray("columns");
    plan.columns().values().forEach(columns::add);
    ArrayNode problems = data.putArray("problems");
    for (Source source : plan.ownProblems()) {
      ArrayNode cells = problems.addObject().put("name", source.name()).putArray("cells");
      for (String column : plan.columns().keySet()) {
        ObjectNode cell = cells.addObject().put("kind", "missing");
        results
            .of(new Item(source.name(), column))
            .ifPresent(result -> describe(result, plan, cell));
      }
    }
    return data;
  }

  private static void describe(Result result, Plan plan, ObjectNode cell) {
    cell.put("kind", result.isTimeout() ? "timeout" : result.answer())
        .put("solved", plan.experiment().isSuccess(result))
        .put("seconds", result.seconds())
        .put("proof", proof(result));
    if (result.json().has("atoms")) {
      cell.set("atoms", result.json().get("atoms"));
    }
  }

  private static String html(Table table) {
    StringBuilder html = new StringBuilder("<thead>");
    if (table.hasGroups()) {
      html.append(
          table.spans().stream()
              .map(
                  span ->
                      "<th colspan=\"%s\">%s</th>".formatted(span.width(), escape(span.group())))
              .collect(joining("", "<tr class=\"groups\">", "</tr>\n")));
    }
    html.append(row(table, "th", table.columns().stream().map(Column::name).toList()))
        .append("</thead><tbody>");
    table.rows().forEach(row -> html.append(row(table, "td", row)));
    html.append("</tbody><tfoot>");
    table.totals().forEach(row -> html.append(row(table, "td", row)));
    return html.append("</tfoot>").toString();
  }

  private static String row(Table table, String tag, List<String> cells) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      Column column = table.columns().get(i);
      String classes =
          (column.numeric() ? "figure" : "name") + (column.isPublished() ? " published" : "");
      html.append("<%s class=\"%s\">%s</%s>".formatted(tag, classes, escape(cells.get(i)), tag));
    }
    return html.append("</tr>\n").toString();
  }

  private static String proof(Result result) {
    StringBuilder text = new StringBuilder(result.reason()).append('\n');
    result.warnings().forEach(warning -> text.append("warning: ").append(warning).append('\n'));
    return text.append(result.json().path("text").asText()).toString().strip();
  }

  private static String escape(String text) {
    return htmlEscaper().escape(text);
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(ReportPage.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
