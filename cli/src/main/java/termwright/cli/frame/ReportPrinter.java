package termwright.cli.frame;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays reports out as text or JSON. Formatting may run on any thread, printing on one. */
class ReportPrinter {
  /** How the text of a run is laid out. */
  enum Layout {
    /** One item: its answer is the first line. */
    SINGLE,
    /** One item: its answer, and then its certificate with no warning in between. */
    CERTIFICATE,
    /** Several items: each answer stands behind the item's labels. */
    LABELLED,
    /** The text of a YES is a file in another format, and standard output has nothing else. */
    DOCUMENT
  }

  private final Console console;
  private final CommonOptions options;
  private final Layout layout;
  private String lastError = "";

  ReportPrinter(Console console, CommonOptions options, Layout layout) {
    this.console = console;
    this.options = options;
    this.layout = layout;
  }

  Printout format(Item item, Report report, Duration time) {
    String error = report.isError() ? "error: " + report.reason().orElseThrow() + "\n" : "";
    if (layout == Layout.DOCUMENT && !options.json()) {
      if (report.document() != null) {
        return new Printout("", "", report.status(), report.document());
      }
      return report.answer().equals("YES")
          ? new Printout(ended(report.text()), "", report.status())
          : new Printout("", report.isError() ? error : text(item, report, ""), report.status());
    }
    if (options.json()) {
      return new Printout(Json.of(fields(item, report, time)) + "\n", error, report.status());
    }
    String warnings = item.first() && layout != Layout.CERTIFICATE ? item.warnings().text() : "";
    if (report.isError() && layout != Layout.LABELLED) {
      return new Printout("", (console.merged() ? warnings : "") + error, report.status());
    }
    return new Printout(text(item, report, warnings), error, report.status());
  }

  final void print(Printout printout) {
    console.progress("");
    // A file that cannot be read fails each of its questions, but is reported once.
    if (!printout.err().equals(lastError)) {
      console.err().print(printout.err());
    }
    lastError = printout.err();
    console.out().print(printout.out());
    if (printout.document() != null) {
      console.print(printout.document());
    }
    console.flush();
  }

  /** Writes out what is buffered, and tells whether anyone still reads it. */
  final boolean flush() {
    return !console.out().checkError();
  }

  final Map<String, Object> fields(Item item, Report report, Duration time) {
    Map<String, Object> fields = new LinkedHashMap<>(item.labels());
    fields.put("answer", report.answer());
    fields.put("seconds", BigDecimal.valueOf(time.toNanos() / 1000, 6));
    report.reason().ifPresent(reason -> fields.put("reason", reason));
    List<String> warnings = item.warnings().messages();
    if (!warnings.isEmpty()) {
      fields.put("warnings", warnings);
    }
    fields.putAll(report.fields());
    if (options.withText()) {
      fields.put("text", report.text());
    }
    return fields;
  }

  private String text(Item item, Report report, String warnings) {
    String reason = report.isError() ? "" : ended(report.reason().orElse(""));
    Object certificate = report.fields().get(CpfOption.FIELD);
    String proof =
        options.quiet() ? "" : ended(certificate == null ? report.text() : certificate.toString());
    if (layout == Layout.SINGLE || layout == Layout.CERTIFICATE) {
      return report.answer() + "\n" + reason + warnings + proof;
    }
    String labels = String.join(" ", item.labels().values());
    String body = (reason + warnings + proof).replaceAll("(?m)^(?=.)", "  ");
    return labels + ": " + report.answer() + "\n" + body + (proof.isEmpty() ? "" : "\n");
  }

  private static String ended(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }
}
