package termwright.cli.check;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.check.Diagnosis;
import termwright.check.Finiteness;
import termwright.cli.frame.Report;
import termwright.completion.Confluence;
import termwright.format.internal.maude.MaudeModel;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.termination.Verdict;

/** A diagnosis as a summary, the evidence for each failure, and the advice. */
final class CheckReport {
  private final Problem problem;
  private final Diagnosis diagnosis;
  private final Optional<ProverifSummary> proverif;
  private final Advice advice;

  CheckReport(Problem problem, Diagnosis diagnosis, Rerun rerun, Budget budget) {
    this.problem = problem;
    this.diagnosis = diagnosis;
    this.proverif = diagnosis.proverif().map(verdict -> new ProverifSummary(problem, verdict));
    this.advice = new Advice(problem, diagnosis, rerun, budget);
  }

  Report report() {
    Answer answer = diagnosis.answer();
    Report report =
        (answer == Answer.MAYBE
                ? Report.maybe(proverif.map(ProverifSummary::reason).orElseGet(this::reason))
                : Report.decided(answer == Answer.YES))
            .with("terminating", diagnosis.termination().answer())
            .with("confluent", diagnosis.confluence().answer())
            .with("finiteVariants", diagnosis.variants().answer())
            .withText(this::text);
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("equations", count(false)));
    MaudeModel.of(problem).ifPresent(model -> fields.put("module", model.name()));
    proverif.ifPresent(summary -> fields.putAll(summary.fields()));
    fields.putAll(new Evidence(problem, diagnosis).fields());
    fields.putAll(advice.fields());
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      report = report.with(field.getKey(), field.getValue());
    }
    return report;
  }

  /** Each property is judged only after those before it, so the first open one is the cause. */
  private String reason() {
    if (diagnosis.sorts().answer() == Answer.MAYBE) {
      return "the sorts are in order only if an import that is not found has further subsorts";
    }
    if (diagnosis.termination().answer() == Answer.MAYBE) {
      return "termination is open: " + termination();
    }
    return diagnosis.confluence().answer() == Answer.MAYBE
        ? "confluence is open: " + confluence()
        : "finiteness is open: " + variants();
  }

  private String text() {
    List<List<String>> paragraphs =
        new ArrayList<>(proverif.map(ProverifSummary::paragraphs).orElseGet(this::properties));
    paragraphs.addAll(advice.paragraphs());
    return String.join("\n\n", paragraphs.stream().map(p -> String.join("\n", p)).toList());
  }

  private List<List<String>> properties() {
    List<String> lines = new ArrayList<>();
    lines.add(row("terminating", diagnosis.termination().answer(), termination()));
    lines.add(row("confluent", diagnosis.confluence().answer(), confluence()));
    lines.add(row("finite variants", diagnosis.variants().answer(), variants()));
    lines.addAll(new SortEvidence(problem, diagnosis.sorts()).rows());
    if (diagnosis.answer() == Answer.YES) {
      lines.add("This is about " + counted(count(false), "equation") + context() + ".");
    }
    List<List<String>> paragraphs = new ArrayList<>(List.of(lines));
    paragraphs.addAll(new Evidence(problem, diagnosis).paragraphs());
    return paragraphs;
  }

  private String context() {
    Optional<MaudeModel> model = MaudeModel.of(problem);
    if (model.isEmpty()) {
      return count(true) == 0 ? "" : ", beside " + count(true) + " built in";
    }
    String identities =
        problem.sorts().identities().stream()
            .map(one -> one.symbol().name())
            .collect(joining(", "));
    return " of "
        + model.get().name()
        + (identities.isEmpty() ? "" : ", modulo the identity of " + identities);
  }

  private long count(boolean builtIn) {
    return problem.statements().stream()
        .filter(statement -> statement.isBuiltIn() == builtIn)
        .count();
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String row(String property, Answer answer, String remark) {
    return "%-17s%-7s%s".formatted(property + ":", answer, remark).stripTrailing();
  }

  private String termination() {
    return diagnosis.termination() instanceof Verdict.Unknown open ? open.reason() : "";
  }

  private String confluence() {
    if (diagnosis.confluence() instanceof Confluence.Confluent yes) {
      return yes.criticalPairs() == 0 ? "no rules overlap" : "every critical pair joins";
    }
    return diagnosis.confluence() instanceof Confluence.Unknown open ? open.reason() : "";
  }

  private String variants() {
    Finiteness variants = diagnosis.variants();
    if (variants instanceof Finiteness.Finite finite) {
      return Joiner.on(", ").withKeyValueSeparator(" has ").join(finite.counts());
    }
    if (variants instanceof Finiteness.Growing growing) {
      return "the variants of " + growing.family().symbol() + " keep growing";
    }
    return variants instanceof Finiteness.Unknown open ? open.reason() : "";
  }
}
