package termwright.cli.check;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.check.Diagnosis;
import termwright.check.Finiteness;
import termwright.cli.frame.Report;
import termwright.cli.terminate.Derivations;
import termwright.cli.terminate.LoopReport;
import termwright.cli.variants.FvpReports;
import termwright.completion.Confluence;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.termination.Verdict;
import termwright.variants.narrowing.GrowingFamily;

/** A diagnosis as a summary of three lines, the evidence for each failure, and the advice. */
final class CheckReport {
  private final Problem problem;
  private final Diagnosis diagnosis;
  private final Derivations derivations;
  private final Advice advice;

  CheckReport(Problem problem, Diagnosis diagnosis, Rerun rerun, Budget budget) {
    this.problem = problem;
    this.diagnosis = diagnosis;
    this.derivations = new Derivations(problem);
    this.advice = new Advice(problem, diagnosis, rerun, budget);
  }

  Report report() {
    Answer answer = diagnosis.answer();
    Report report =
        (answer == Answer.MAYBE ? Report.maybe(reason()) : Report.decided(answer == Answer.YES))
            .with("terminating", diagnosis.termination().answer())
            .with("confluent", diagnosis.confluence().answer())
            .with("finiteVariants", diagnosis.variants().answer())
            .withText(this::text);
    for (Map.Entry<String, Object> field : evidence().entrySet()) {
      report = report.with(field.getKey(), field.getValue());
    }
    return report;
  }

  /** Each property is judged only after those before it, so the first open one is the cause. */
  private String reason() {
    if (diagnosis.termination().answer() == Answer.MAYBE) {
      return "termination is open: " + termination();
    }
    return diagnosis.confluence().answer() == Answer.MAYBE
        ? "confluence is open: " + confluence()
        : "finiteness is open: " + variants();
  }

  private String text() {
    List<String> lines = new ArrayList<>();
    lines.add(row("terminating", diagnosis.termination().answer(), termination()));
    lines.add(row("confluent", diagnosis.confluence().answer(), confluence()));
    lines.add(row("finite variants", diagnosis.variants().answer(), variants()));
    List<List<String>> paragraphs = new ArrayList<>(List.of(lines));
    if (diagnosis.termination() instanceof Verdict.Looping no) {
      paragraphs.add(LoopReport.lines(no.loop(), problem));
    }
    if (diagnosis.confluence() instanceof Confluence.Diverging no) {
      paragraphs.add(lines(no));
    }
    family().ifPresent(family -> paragraphs.add(lines(family)));
    paragraphs.addAll(advice.paragraphs());
    return String.join("\n\n", paragraphs.stream().map(p -> String.join("\n", p)).toList());
  }

  private static String row(String property, Answer answer, String remark) {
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

  private Optional<GrowingFamily> family() {
    if (diagnosis.variants() instanceof Finiteness.Infinite infinite) {
      return Optional.of(infinite.family());
    }
    return diagnosis.variants() instanceof Finiteness.Growing growing
        ? Optional.of(growing.family())
        : Optional.empty();
  }

  private List<String> lines(Confluence.Diverging fork) {
    List<String> lines = new ArrayList<>(List.of("This term has two normal forms:"));
    for (List<Step> steps : List.of(fork.left(), fork.right())) {
      lines.add("     " + fork.peak());
      lines.addAll(derivations.lines(steps));
    }
    return lines;
  }

  private List<String> lines(GrowingFamily family) {
    boolean proved = diagnosis.variants() instanceof Finiteness.Infinite;
    List<String> lines = new ArrayList<>();
    lines.add(
        "The variants of %s %s, by %s:"
            .formatted(
                family.symbol(),
                proved ? "never end" : "keep growing",
                derivations.cite(family.culprit())));
    family.lines().forEach(line -> lines.add("  " + line));
    lines.add(
        diagnosis.variants() instanceof Finiteness.Infinite infinite
            ? "Proof: " + infinite.proof() + "."
            : "That is no proof that they never end; --persist narrows until the time limit.");
    return lines;
  }

  private Map<String, Object> evidence() {
    ImmutableMap.Builder<String, Object> fields = ImmutableMap.builder();
    if (diagnosis.termination() instanceof Verdict.Looping no) {
      fields.put("loop", LoopReport.json(no.loop(), problem));
    }
    if (diagnosis.confluence() instanceof Confluence.Diverging no) {
      fields.put(
          "divergence",
          ImmutableMap.of(
              "term", no.peak(),
              "normalForms", List.of(no.leftNormalForm(), no.rightNormalForm()),
              "steps", List.of(derivations.json(no.left()), derivations.json(no.right()))));
    }
    if (diagnosis.variants() instanceof Finiteness.Finite finite) {
      fields.put("variantCounts", finite.counts());
    }
    family().ifPresent(family -> fields.put("growing", json(family)));
    return fields.putAll(advice.fields()).buildOrThrow();
  }

  private Map<String, Object> json(GrowingFamily family) {
    return ImmutableMap.of(
        "rule", family.culprit(),
        "source", derivations.citation(family.culprit()),
        "variants", family.members().stream().map(FvpReports::json).toList());
  }
}
