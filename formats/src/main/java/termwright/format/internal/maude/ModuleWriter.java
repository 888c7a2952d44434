package termwright.format.internal.maude;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.MaudeEquation;
import termwright.format.internal.maude.modules.OperatorAttributes;
import termwright.format.internal.maude.modules.OperatorDeclaration;
import termwright.format.internal.writing.Output;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Identities;
import termwright.rewriting.Rewriter;
import termwright.term.Identity;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;

/**
 * Writes a problem that was read from Maude as one module, with its sorts, syntax and attributes.
 */
final class ModuleWriter {
  private final Problem problem;
  private final MaudeModel model;
  private final Output output;

  ModuleWriter(Problem problem, MaudeModel model, Output output) {
    this.problem = problem;
    this.model = model;
    this.output = output;
  }

  /** Whether the module declares all symbols of the problem. */
  static boolean fits(Problem problem, MaudeModel model) {
    return problem.symbols().stream()
        .allMatch(
            f ->
                model
                    .grammar()
                    .operator(f.name())
                    .filter(operator -> operator.arity() == f.arity())
                    .isPresent());
  }

  void write() {
    Sorts sorts = keepsIdentities() ? problem.sorts() : problem.sorts().withoutIdentities();
    Identities identities = new Identities(sorts);
    List<Statement> statements = identities.written(problem.statements());
    output.requireWellFormed(statements);
    List<Rule> rules = statements.stream().map(Statement::asRule).toList();
    if (problem.provenance().provedConvergent()) {
      rules = identities.generators(rules, output.budget());
    }
    List<Statement> closure = identities.closure(rules.stream().map(Statement::of).toList());
    List<Statement> extensions =
        output.extensions(
            closure.stream().filter(one -> one.asRule().isWellFormed()).toList(),
            problem.symbols(),
            sorts);
    output.line("set include BOOL off .\n\nfmod " + model.name() + " is");
    declareSorts();
    problem.symbols().forEach(symbol -> declare(symbol, sorts));
    rules.forEach(rule -> output.line("  eq " + equation(rule)));
    extensions.forEach(one -> output.line("  eq [extension] : " + equation(one.asRule())));
    output.line("endfm");
  }

  /**
   * Completion takes an identity as an equation. Built in again, it lets each rule match in more
   * ways, which is harmless if each of those is a rule too, or leads from a redex to a normal form.
   */
  private boolean keepsIdentities() {
    List<Identity> all = problem.sorts().identities();
    if (all.isEmpty()) {
      return true;
    }
    boolean kept = all.stream().allMatch(identity -> problem.symbols().contains(identity.symbol()));
    if (kept && problem.provenance().provedConvergent()) {
      Identities identities = new Identities(problem.sorts());
      Budget budget = output.budget();
      Rewriter system = Rewriter.of(problem.rules());
      SubsumptionIndex<Rule> rules = new SubsumptionIndex<>();
      problem.rules().forEach(rule -> rules.add(List.of(rule.left(), rule.right()), rule));
      kept =
          identities
              .closure(
                  identities.generators(problem.rules(), budget).stream()
                      .map(Statement::of)
                      .toList())
              .stream()
              .allMatch(
                  one ->
                      rules.generalization(List.of(one.left(), one.right()), budget).isPresent()
                          || (system.isReducible(one.left(), budget)
                              && !system.isReducible(one.right(), budget)));
    }
    if (!kept) {
      output.warn(
          "the identities (id:) are written as equations, since the rules may not terminate modulo them");
    }
    return kept;
  }

  private void declareSorts() {
    FlatModule module = model.grammar().module();
    if (!module.sorts.isEmpty()) {
      output.line(
          (module.sorts.size() == 1 ? "  sort " : "  sorts ")
              + String.join(" ", module.sorts)
              + " .");
    }
    module.subsorts.stream()
        .map(one -> "  subsort " + one.lower() + " < " + one.upper() + " .")
        .distinct()
        .forEach(output::line);
  }

  private void declare(Symbol symbol, Sorts sorts) {
    MaudeOperator operator = model.grammar().operator(symbol.name()).orElseThrow();
    OperatorAttributes shared = operator.attributes().withAxioms(symbol.axioms());
    if (sorts.identityOf(symbol).isEmpty()) {
      shared = shared.withIdentity(Optional.empty());
    }
    Set<String> lines = new LinkedHashSet<>();
    for (OperatorDeclaration one : operator.declarations()) {
      Set<String> attributes = new LinkedHashSet<>(shared.shared());
      // Whether it is a constructor is all that one declaration may say for itself.
      operator.attributes().others().stream()
          .filter(word -> !word.matches("(?s)ctor|constructor|metadata.*"))
          .forEach(attributes::add);
      attributes.addAll(one.attributes().others());
      lines.add(
          "  op %s : %s-> %s%s ."
              .formatted(
                  declaredName(operator),
                  one.domain().stream().map(sort -> sort + " ").collect(joining()),
                  one.range(),
                  attributes.isEmpty() ? "" : " [" + String.join(" ", attributes) + "]"));
    }
    lines.forEach(output::line);
  }

  private static String declaredName(MaudeOperator operator) {
    String name = operator.written().replaceAll("[()]", "`$0");
    return operator.parts().contains(":") && name.contains(" ") ? "(" + name + ")" : name;
  }

  private String equation(Rule rule) {
    Optional<MaudeEquation> source = model.equation(rule);
    Map<String, String> attributes = new LinkedHashMap<>();
    if (source.filter(MaudeEquation::hasOwnUnification).isEmpty()) {
      attributes.put("variant", "");
    }
    source.ifPresent(
        one -> attributes.putAll(Maps.filterKeys(one.attributes(), key -> !key.equals("print"))));
    String label =
        source
            .map(MaudeEquation::label)
            .filter(one -> !one.isEmpty())
            .map(one -> "[" + one + "] : ")
            .orElse("");
    return label
        + model.write(rule, false)
        + " ["
        + Joiner.on(' ').withKeyValueSeparator("").join(attributes)
        + "] .";
  }
}
