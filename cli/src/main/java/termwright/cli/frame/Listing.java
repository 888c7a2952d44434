package termwright.cli.frame;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Prints matchers, unifiers or variants as they come, and keeps none. The first makes the answer
 * YES. In JSON the list comes first in the object, so that its other fields can tell how it ended.
 */
public final class Listing extends ReportPrinter {
  private final PrintWriter out;
  private final CommonOptions options;
  private final Warnings warnings;
  private final boolean countOnly;
  private final long limit;
  private final String noun;
  private final Map<String, Object> extraFields = new LinkedHashMap<>();
  private final StringBuilder closingText = new StringBuilder();
  private long count;
  private boolean limited;
  private boolean closed;

  Listing(
      Console console,
      CommonOptions options,
      ListingOptions wanted,
      String noun,
      Warnings warnings) {
    super(console, options, Layout.SINGLE);
    this.out = console.out();
    this.options = options;
    this.warnings = warnings;
    this.countOnly = wanted.countOnly();
    this.limit = wanted.limit().orElse(Long.MAX_VALUE);
    this.noun = noun;
  }

  /**
   * Prints one answer, in the form that is wanted, and tells whether to go on.
   *
   * @param json makes a value that {@link Json} writes
   */
  public boolean add(Supplier<String> text, Supplier<Object> json) {
    // An answer can be exponentially long. Made under the lock, it would keep the listing open.
    if (countOnly) {
      return add("");
    }
    return add(options.json() ? Json.of(json.get()) : options.quiet() ? "" : text.get() + "\n");
  }

  private synchronized boolean add(String shown) {
    if (closed) {
      return false;
    }
    if (!countOnly && options.json()) {
      out.print((count == 0 ? "{\"" + noun + "\":[" : ",") + shown);
    } else if (!countOnly) {
      out.print((count == 0 ? "YES\n" + warnings.text() : "") + shown);
    }
    limited = ++count >= limit;
    return !limited;
  }

  /** Takes just the number of some answers if no more is wanted, and tells whether it did. */
  public synchronized boolean addCount(long answers) {
    if (countOnly && !closed) {
      count += answers;
      limited = count >= limit;
    }
    return countOnly;
  }

  /** Adds a line to the text that follows the answers. */
  public synchronized void note(String line) {
    closingText.append(line).append('\n');
  }

  /** Adds a JSON field. */
  public synchronized void field(String name, Object value) {
    extraFields.put(name, value);
  }

  synchronized Report report() {
    return Report.decided(count > 0);
  }

  @Override
  synchronized Printout format(Item item, Report report, Duration time) {
    closed = true;
    // Warnings that the list or standard error has shown already are not shown again.
    boolean shown = countOnly ? !options.json() : count > 0;
    Printout plain =
        super.format(new Item(item.labels(), warnings, !shown, item.work()), report, time);
    if (report.isError() && count == 0) {
      return plain;
    }
    String rest = options.json() ? closeJson(item, report, time) : closeText(report);
    return new Printout(
        rest, countOnly ? plain.err() + shortfall(report) : plain.err(), report.status());
  }

  private String closeJson(Item item, Report report, Duration time) {
    Map<String, Object> fields = fields(item, report, time);
    fields.put("count", count);
    if (limited) {
      fields.put("limited", true);
    }
    fields.putAll(extraFields);
    String object = Json.of(fields) + "\n";
    if (countOnly) {
      return object;
    }
    return (count == 0 ? "{\"" + noun + "\":[" : "") + "]," + object.substring(1);
  }

  private String closeText(Report report) {
    boolean finished = report.reason().isEmpty();
    if (countOnly) {
      return finished ? count + "\n" : report.answer() + "\n";
    }
    String singular = noun.substring(0, noun.length() - 1);
    String total = finished && !limited ? count + " " + (count == 1 ? singular : noun) + "\n" : "";
    return (count == 0 ? report.answer() + "\n" + warnings.text() : "")
        + total
        + shortfall(report)
        + closingText;
  }

  /** Why the list may be incomplete, or nothing if it is complete. */
  private String shortfall(Report report) {
    if (limited) {
      return "Stopped at the limit of "
          + count
          + ": there may be more, and these may not be most general.\n";
    }
    return report
        .reason()
        .map(reason -> "Incomplete after " + count + " " + noun + ": " + reason + "\n")
        .orElse("");
  }
}
