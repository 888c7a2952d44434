package termwright.cli.check;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import termwright.check.SortCheck;
import termwright.cli.terminate.Derivations;
import termwright.format.TermWriter;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Sort;
import termwright.term.Term;

/** What is wrong with the sorts of a module, if it has subsorts. */
final class SortEvidence {
  private final Problem problem;
  private final SortCheck check;
  private final TermWriter writer;
  private final Derivations derivations;

  SortEvidence(Problem problem, SortCheck check) {
    this.problem = problem;
    this.check = check;
    this.writer = TermWriter.of(problem);
    this.derivations = new Derivations(problem);
  }

  /** The lines of the summary. */
  List<String> rows() {
    return problem.sorts().restrict()
        ? List.of(
            CheckReport.row("sort-decreasing", answer(SortCheck.Increasing.class), ""),
            CheckReport.row("preregular", answer(SortCheck.Irregular.class), ""))
        : List.of();
  }

  private Answer answer(Class<? extends SortCheck.Fault> kind) {
    return check.faults().stream().anyMatch(kind::isInstance) ? check.answer() : Answer.YES;
  }

  List<List<String>> paragraphs() {
    return check.faults().stream().map(this::lines).toList();
  }

  private List<String> lines(SortCheck.Fault fault) {
    if (fault instanceof SortCheck.Increasing increasing) {
      return List.of(
          "This rule is not sort-decreasing: " + derivations.cite(increasing.rule()),
          "     " + withSorts(increasing.instance().left()),
          "  -> " + withSorts(increasing.instance().right()),
          "Declare the right side's operators at the lower sort too, or give the left side a higher one.");
    }
    return List.of(
        "The signature is not preregular, since this term has no least sort:",
        "     " + withSorts(fault.term()),
        "Declare its operator once more, with a result below these sorts.");
  }

  private String withSorts(Term term) {
    List<String> sorts = sortsOf(term);
    String noun =
        problem.sorts().isError(term)
            ? "no sort, only the kind "
            : sorts.size() == 1 ? "the sort " : "the sorts ";
    return writer.write(term) + "    has " + noun + String.join(" and ", sorts);
  }

  private List<String> sortsOf(Term term) {
    return problem.sorts().leastSorts(term).stream().map(Sort::name).toList();
  }

  Map<String, Object> fields() {
    if (!problem.sorts().restrict()) {
      return Map.of();
    }
    return ImmutableMap.of(
        "sortDecreasing", answer(SortCheck.Increasing.class),
        "preregular", answer(SortCheck.Irregular.class),
        "sortFaults", check.faults().stream().map(this::json).toList());
  }

  private Map<String, Object> json(SortCheck.Fault fault) {
    ImmutableMap.Builder<String, Object> fields = ImmutableMap.builder();
    fields.put("term", fault.term()).put("sorts", sortsOf(fault.term()));
    if (fault instanceof SortCheck.Increasing increasing) {
      Term result = increasing.instance().right();
      fields.put("rule", increasing.rule()).put("source", derivations.citation(increasing.rule()));
      fields.put("result", result).put("resultSorts", sortsOf(result));
    }
    return fields.buildOrThrow();
  }
}
