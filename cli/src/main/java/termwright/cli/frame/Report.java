package termwright.cli.frame;

import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import termwright.format.ModelText;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.SolverFailure;
import termwright.problem.Answer;
import termwright.problem.InputException;

/** What a command has to say about one item, for people and as JSON. */
public final class Report {
  /** How the reason of an ERROR begins if the program is to blame, and not its input. */
  public static final String FAULT = "a fault of Termwright: ";

  private final String answer;
  private final ExitStatus status;
  private final @Nullable String reason;
  private final Map<String, Object> fields;
  private final Supplier<String> text;
  private final @Nullable ModelText document;

  private Report(
      String answer,
      ExitStatus status,
      @Nullable String reason,
      Map<String, Object> fields,
      Supplier<String> text,
      @Nullable ModelText document) {
    this.document = document;
    this.answer = answer;
    this.status = status;
    this.reason = reason;
    this.fields = Collections.unmodifiableMap(fields);
    this.text = text;
  }

  private Report(String answer, ExitStatus status, @Nullable String reason) {
    this(answer, status, reason, Map.of(), () -> "", null);
  }

  /** The answer YES. */
  public static Report yes() {
    return new Report(Answer.YES.name(), ExitStatus.DECIDED, null);
  }

  /** The answer NO. */
  public static Report no() {
    return new Report(Answer.NO.name(), ExitStatus.DECIDED, null);
  }

  /** YES or NO. */
  public static Report decided(boolean yes) {
    return yes ? yes() : no();
  }

  /** The answer MAYBE. The reason is printed on the line after it, and is a JSON field. */
  public static Report maybe(String reason) {
    return new Report(Answer.MAYBE.name(), ExitStatus.UNDECIDED, reason);
  }

  /** MAYBE for a limit, ERROR for wrong input, and ERROR as a fault for anything else. */
  public static Report ofFailure(Throwable thrown) {
    if (thrown instanceof LimitReached limit) {
      return maybe(limit.reason());
    }
    if (thrown instanceof SolverFailure failure) {
      return maybe(failure.reason());
    }
    if (thrown instanceof OutOfMemoryError) {
      return maybe("memory ran out; TERMWRIGHT_OPTS=-Xmx8g would allow 8 GB");
    }
    if (thrown instanceof StackOverflowError) {
      return maybe("a term grew too deep for the stack");
    }
    if (thrown instanceof InputException || thrown instanceof UncheckedIOException) {
      return new Report("ERROR", ExitStatus.WRONG_INPUT, thrown.getMessage());
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return new Report("ERROR", ExitStatus.FAULT, FAULT + thrown + place);
  }

  /** This report with one more JSON field, whose value is of a kind that {@link Json} writes. */
  public Report with(String field, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(fields);
    more.put(field, value);
    return new Report(answer, status, reason, more, text, document);
  }

  /**
   * This report with the text that follows the answer, or with the document that {@code --to} asks
   * for. It is made only if it is shown.
   */
  public Report withText(Supplier<String> lines) {
    return new Report(answer, status, reason, fields, lines, document);
  }

  /** This report with a document that is printed byte for byte, in its own encoding. */
  public Report withDocument(ModelText model) {
    return new Report(answer, status, reason, fields, model::text, model);
  }

  /**
   * This YES, with the parts of its proof that nothing has checked. They are named even if the
   * proof is not shown.
   */
  public Report trusting(Collection<String> parts) {
    String caveat =
        "This answer trusts what the kernel does not check: " + String.join(", ", parts) + ".";
    return new Report(answer, status, caveat, fields, text, document)
        .with("trusted", List.copyOf(parts));
  }

  /** This report, with an exit status of its own if it is a NO. */
  public Report failingOnNo() {
    return answer.equals(Answer.NO.name())
        ? new Report(answer, ExitStatus.REFUTED, reason, fields, text, document)
        : this;
  }

  /** YES, NO, MAYBE or ERROR. */
  public String answer() {
    return answer;
  }

  /** The exit status of a run that has only this item. */
  public ExitStatus status() {
    return status;
  }

  /** Why the answer is MAYBE or ERROR, or what a YES takes on trust. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  boolean isError() {
    return status == ExitStatus.WRONG_INPUT || status == ExitStatus.FAULT;
  }

  Map<String, Object> fields() {
    return fields;
  }

  @Nullable ModelText document() {
    return document;
  }

  String text() {
    return text.get();
  }
}
