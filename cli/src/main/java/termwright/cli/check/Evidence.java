package termwright.cli.check;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.check.Diagnosis;
import termwright.check.Finiteness;
import termwright.cli.terminate.Derivations;
import termwright.cli.terminate.LoopReport;
import termwright.cli.variants.FvpReports;
import termwright.completion.Confluence;
import termwright.format.TermWriter;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.termination.Verdict;
import termwright.variants.narrowing.GrowingFamily;
import termwright.variants.theory.RootRule;

/** What shows that rules fail: a loop, a term with two normal forms, a family of variants. */
final class Evidence {
  private final Problem problem;
  private final Diagnosis diagnosis;
  private final Derivations derivations;

  /** The diagnosis is that of the problem's statements, or of some of them. */
  Evidence(Problem problem, Diagnosis diagnosis) {
    this.problem = problem;
    this.diagnosis = diagnosis;
    this.derivations = new Derivations(problem);
  }

  List<List<String>> paragraphs() {
    List<List<String>> paragraphs =
        new ArrayList<>(new SortEvidence(problem, diagnosis.sorts()).paragraphs());
    if (diagnosis.termination() instanceof Verdict.Looping no) {
      paragraphs.add(LoopReport.lines(no.loop(), problem));
    }
    if (diagnosis.confluence() instanceof Confluence.Diverging no) {
      paragraphs.add(lines(no));
    }
    family().ifPresent(family -> paragraphs.add(lines(family)));
    return paragraphs;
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
      lines.addAll(derivations.lines(fork.peak(), steps));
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
    family.lines(this::line).forEach(line -> lines.add("  " + line));
    lines.add(
        diagnosis.variants() instanceof Finiteness.Infinite infinite
            ? "Proof: " + infinite.proof() + "."
            : "That is no proof that they never end; --persist narrows until the time limit.");
    return lines;
  }

  /** A commutative root keeps its two arguments apart. */
  private String line(RootRule variant) {
    return TermWriter.of(problem).write(variant.withFreeRoot());
  }

  Map<String, Object> fields() {
    ImmutableMap.Builder<String, Object> fields = ImmutableMap.builder();
    fields.putAll(new SortEvidence(problem, diagnosis.sorts()).fields());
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
    return fields.buildOrThrow();
  }

  private Map<String, Object> json(GrowingFamily family) {
    return ImmutableMap.of(
        "rule", family.culprit(),
        "source", derivations.citation(family.culprit()),
        "variants", family.members().stream().map(FvpReports::json).toList());
  }
}
