package termwright.cli.check;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.check.Consequence;
import termwright.check.Diagnosis;
import termwright.check.ProverifVerdict;
import termwright.check.Repair;
import termwright.check.SortCheck;
import termwright.cli.complete.CompletionReports;
import termwright.cli.terminate.Derivations;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.TermWriter;
import termwright.format.internal.maude.MaudeModel;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * What the user can do about a diagnosis: the rules to change, and the command that writes them.
 */
final class Advice {
  private final Problem problem;
  private final Diagnosis diagnosis;
  private final Rerun rerun;
  private final Budget budget;
  private final Format format;
  private final List<List<String>> paragraphs = new ArrayList<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();

  Advice(Problem problem, Diagnosis diagnosis, Rerun rerun, Budget budget) {
    this.problem = problem;
    this.diagnosis = diagnosis;
    this.rerun = rerun;
    this.budget = budget;
    this.format =
        Format.named(problem.provenance().format()).filter(Format::isWritable).orElse(Format.TW);
    if (!diagnosis.missingExtensions().isEmpty()) {
      extensions(diagnosis.missingExtensions());
    }
    if (diagnosis
        .proverif()
        .map(Advice::needsOtherEquations)
        .orElse(diagnosis.properties() != Answer.YES)) {
      consequences();
      diagnosis.repair().ifPresentOrElse(this::repair, this::noRepair);
    } else if (diagnosis.proverif().stream()
        .flatMap(verdict -> verdict.blocks().stream())
        .anyMatch(ProverifVerdict.Block::needsAttribute)) {
      List<String> lines = new ArrayList<>();
      fixedBy(lines);
      if (!lines.isEmpty()) {
        paragraphs.add(lines);
      }
    }
  }

  private static boolean needsOtherEquations(ProverifVerdict verdict) {
    return verdict.blocks().stream()
        .anyMatch(block -> block.answer() == Answer.NO && !block.needsAttribute());
  }

  List<List<String>> paragraphs() {
    return paragraphs;
  }

  Map<String, Object> fields() {
    return fields;
  }

  private void extensions(List<Coherence.Missing> missing) {
    Derivations sources = new Derivations(problem);
    // A repair has the extensions of its own rules, and those of the old ones might loop with it.
    boolean repaired = diagnosis.repair().orElse(null) instanceof Repair.Convergent;
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s finds variants without AC extensions, and would silently miss some. %s"
            .formatted(
                format == Format.MAUDE ? "Maude" : "Tamarin",
                repaired ? "The changes below make up for these:" : "Add:"));
    FileVariables variables = new FileVariables(problem);
    List<Rule> extensions = missing.stream().map(m -> variables.rename(m.extension())).toList();
    for (int i = 0; i < missing.size(); i++) {
      lines.add(
          "  "
              + show(extensions.get(i))
              + "    extends "
              + sources.citation(missing.get(i).rule()));
    }
    variables.declaration().filter(line -> !repaired).ifPresent(lines::add);
    fields.put("missingExtensions", extensions);
    if (diagnosis.properties() == Answer.YES) {
      fixedBy(lines);
      writtenBy("convert", refusal(problem).isEmpty(), lines);
    }
    paragraphs.add(lines);
  }

  private void repair(Repair repair) {
    if (repair instanceof Repair.Convergent changes) {
      changes(changes);
    } else if (repair instanceof Repair.Trivial trivial) {
      paragraphs.add(
          List.of(
              "No repair can keep these equations: "
                  + CompletionReports.triviality(trivial.collapse())
                  + "."));
      fields.put("collapse", trivial.collapse());
    } else {
      List<String> lines = new ArrayList<>();
      lines.add(
          "No convergent system was found, but the equations have finite variants without one:");
      command(rerun.command("fvp"), lines);

      paragraphs.add(lines);
    }
  }

  /** Rules that are not confluent, and stay so, may say more than their author meant. */
  private void consequences() {
    boolean refuted =
        diagnosis.confluence().answer() == Answer.NO
            || diagnosis.termination().answer() == Answer.NO;
    if (refuted && diagnosis.repair().stream().allMatch(Repair.NotConvergent.class::isInstance)) {
      List<Consequence> found = Consequence.find(problem, budget);
      if (!found.isEmpty()) {
        ConsequenceReport report = new ConsequenceReport(problem, found);
        paragraphs.add(report.lines());
        fields.put("consequences", report.json());
      }
    }
  }

  private void noRepair() {
    if (MaudeModel.of(problem).filter(MaudeModel::hasOwnUnification).isPresent()) {
      paragraphs.add(
          List.of(
              "Maude-NPA has its own algorithm for an equation marked builtin-unify, and needs no finite variants for it.",
              "The answer is about unification by variants, which Maude itself would use."));
      return;
    }
    if (diagnosis.sorts().faults().stream().anyMatch(SortCheck.Irregular.class::isInstance)) {
      return;
    }
    paragraphs.add(
        List.of("A short search found no repair. For a longer one:", "  " + rerun.command("fvp")));
  }

  private void changes(Repair.Convergent repair) {
    List<String> lines = new ArrayList<>();
    Optional<String> obstacle =
        diagnosis
            .proverif()
            .flatMap(ProverifVerdict::inexpressible)
            .or(() -> refusal(repair.system()));
    obstacle.ifPresent(
        why -> {
          lines.add(
              "The model's own format cannot express the repair that was found: " + why + ".");
          lines.add(
              "To stay with your verifier, you must weaken or drop an equation. For other tools:");
          fields.put("inexpressible", why);
        });
    lines.add(
        repair.finiteVariants()
            ? "These changes keep the theory, and make it convergent with finite variants:"
            : "These changes keep the theory and make it convergent, but its variants may be infinite:");
    repair.axioms().forEach(axiom -> lines.add(declaration(axiom, repair.declaredFor(axiom))));
    if (format == Format.TAMARIN
        && repair.axioms().stream().anyMatch(a -> repair.declaredFor(a).isAc())) {
      lines.add("          [AC] needs a Tamarin later than 1.12.0");
    }
    repair
        .turned()
        .forEach(s -> lines.add(change("turn", show(s.asRule().reversed()), inPlaceOf(s))));
    repair.removed().forEach(s -> lines.add(change("remove", show(s.asRule()), s.citation())));
    FileVariables variables = new FileVariables(problem);
    List<Rule> added = repair.added().stream().map(variables::rename).toList();
    added.forEach(rule -> lines.add("  add     " + show(rule)));
    variables.declaration().ifPresent(lines::add);
    fields.put(
        "repair",
        ImmutableMap.of(
            "finiteVariants", repair.finiteVariants(),
            "declare", repair.axioms().stream().map(s -> json(s, repair.declaredFor(s))).toList(),
            "turn", json(repair.turned()),
            "remove", json(repair.removed()),
            "add", added));
    if (obstacle.isEmpty() && (repair.finiteVariants() || format == Format.TW)) {
      fixedBy(lines);
    }
    writtenBy(repair.finiteVariants() ? "fvp" : "complete", obstacle.isEmpty(), lines);
    paragraphs.add(lines);
  }

  private String declaration(Statement axiom, Symbol symbol) {
    String what = symbol.name() + (symbol.isAc() ? " associative and commutative" : " commutative");
    return axiom.line() == 0
        ? "  declare %s    since %s follows".formatted(what, axiom.asEquation())
        : change("declare", what, inPlaceOf(axiom));
  }

  private static Map<String, Object> json(Statement axiom, Symbol symbol) {
    return ImmutableMap.of(
        "rule",
        axiom.asRule(),
        "source",
        axiom.line() == 0 ? "derived" : axiom.citation(),
        "symbol",
        symbol.name(),
        "axioms",
        symbol.axioms());
  }

  private static String change(String verb, String what, String where) {
    return "  %-8s%s    %s".formatted(verb, what, where);
  }

  /** A line that holds further statements must not be replaced as a whole. */
  private String inPlaceOf(Statement old) {
    boolean alone =
        problem.statements().stream().filter(s -> s.citation().equals(old.citation())).count() == 1;
    return "in place of " + (alone ? "" : show(old.asRule()) + " on ") + old.citation();
  }

  private static List<ImmutableMap<String, Object>> json(List<Statement> statements) {
    return statements.stream()
        .map(s -> ImmutableMap.<String, Object>of("rule", s.asRule(), "source", s.citation()))
        .toList();
  }

  private void fixedBy(List<String> lines) {
    if (rerun.hasFile()
        && Format.named(problem.provenance().format()).filter(Format::isEditable).isPresent()) {
      lines.add("This prints your whole model, changed in place:");
      lines.add("  " + rerun.command("check") + " --fix");
    }
  }

  private void writtenBy(String name, boolean ownFormat, List<String> lines) {
    lines.add(
        ownFormat ? "This writes the result:" : "This writes the result in Termwright's format:");
    command(rerun.command(name) + " --to " + (ownFormat ? format : Format.TW).id(), lines);
  }

  private Optional<String> refusal(Problem result) {
    try {
      Problems.write(result, format, warning -> {}, budget);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.ofNullable(e.getMessage());
    } catch (LimitReached limit) {
      // The diagnosis stands. Should the format not hold the result, the command will say so.
      return Optional.empty();
    }
  }

  private void command(String command, List<String> lines) {
    lines.add("  " + command);
    fields.put("command", command);
  }

  /** Verifiers write a rule as an equation. */
  private String show(Rule rule) {
    boolean verifier = List.of(Format.TAMARIN, Format.PROVERIF, Format.MAUDE).contains(format);
    String text = verifier ? TermWriter.of(problem).write(rule.asEquation()) : rule.toString();
    // A sorted variable of Tamarin prints as ~(x), and its file needs ~x.
    return format == Format.TAMARIN ? text.replaceAll("([~$%])\\(([^()]+)\\)", "$1$2") : text;
  }
}
