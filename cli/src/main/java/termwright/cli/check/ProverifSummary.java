package termwright.cli.check;

import static java.util.stream.Collectors.joining;
import static termwright.cli.check.CheckReport.counted;
import static termwright.cli.check.CheckReport.row;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import termwright.check.ProverifVerdict;
import termwright.check.ProverifVerdict.Block;
import termwright.check.ProverifVerdict.Destructor;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;

/** What ProVerif does with each block of equations and each destructor, as text and as JSON. */
record ProverifSummary(Problem problem, ProverifVerdict verdict) {
  /** Why the answer is MAYBE. */
  String reason() {
    return Stream.concat(
            verdict.blocks().stream()
                .filter(block -> block.answer() == Answer.MAYBE)
                .map(ProverifSummary::remark),
            verdict.destructors().stream()
                .filter(one -> one.answer() == Answer.MAYBE)
                .map(Destructor::reason))
        .findFirst()
        .orElseThrow();
  }

  List<List<String>> paragraphs() {
    List<String> lines = new ArrayList<>();
    verdict
        .blocks()
        .forEach(block -> lines.add(row(treatment(block), block.answer(), remark(block))));
    verdict.destructors().stream()
        .filter(one -> one.answer() != Answer.YES)
        .forEach(
            one -> lines.add(row("destructor", one.answer(), one.name() + ": " + one.reason())));
    if (verdict.answer() == Answer.YES) {
      lines.add(
          "ProVerif loads the model's %s and %s, and handles them rightly."
              .formatted(
                  counted(equations(), "equation"),
                  counted(verdict.destructors().size(), "destructor")));
    }
    List<List<String>> paragraphs = new ArrayList<>(List.of(lines));
    for (Block block : verdict.blocks()) {
      block
          .evidence()
          .ifPresent(rules -> paragraphs.addAll(new Evidence(problem, rules).paragraphs()));
      if (block.needsAttribute()) {
        paragraphs.add(
            List.of(
                "The equations of %s are convergent and have finite variants."
                    .formatted(place(block)),
                "ProVerif takes them as one declaration that ends in [convergent]."));
      }
    }
    return paragraphs;
  }

  Map<String, Object> fields() {
    return ImmutableMap.of(
        "equations", equations(),
        "blocks", verdict.blocks().stream().map(ProverifSummary::json).toList(),
        "destructors", verdict.destructors().stream().map(ProverifSummary::json).toList());
  }

  private long equations() {
    return verdict.blocks().stream().mapToLong(block -> block.equations().size()).sum();
  }

  private static Map<String, Object> json(Block block) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("sources", block.equations().stream().map(Statement::citation).toList());
    fields.put("treatment", treatment(block));
    return withAnswer(fields, block.answer(), block.reason());
  }

  private static Map<String, Object> json(Destructor destructor) {
    return withAnswer(
        new LinkedHashMap<>(Map.of("name", destructor.name())),
        destructor.answer(),
        destructor.reason());
  }

  private static Map<String, Object> withAnswer(
      Map<String, Object> fields, Answer answer, String reason) {
    fields.put("answer", answer);
    if (answer != Answer.YES) {
      fields.put("reason", reason);
    }
    return fields;
  }

  private static String treatment(Block block) {
    return block.treatment().name().toLowerCase(Locale.ROOT);
  }

  private static String remark(Block block) {
    return place(block) + (block.reason().isEmpty() ? "" : ": " + block.reason());
  }

  private static String place(Block block) {
    return block.equations().stream().map(Statement::citation).distinct().collect(joining(", "));
  }
}
