package termwright.format.internal.maude;

import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.MaudeEquation;
import termwright.format.internal.maude.modules.MaudeModule;
import termwright.format.internal.maude.modules.MaudeStatement;
import termwright.format.internal.maude.modules.ModuleChoice;
import termwright.format.internal.maude.modules.OperatorAttributes;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Identity;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;

/** Makes a problem of one module of a Maude file. Its equations are rules from left to right. */
final class MaudeReader {
  private final Draft draft;
  private final MaudeModule module;
  private final MaudeTheory theory;
  private final MaudeGrammar grammar;
  private final Sorts sorts;

  private MaudeReader(Source source, Given given, Draft draft) {
    ModuleChoice choice = ModuleChoice.of(source, given, draft);
    this.draft = draft;
    this.module = choice.module();
    this.theory = new MaudeTheory(choice.imports(), module.name());
    this.grammar = theory.grammar();
    this.sorts = signature();
  }

  static Problem read(Source source, Given given, Draft draft, String format) {
    return new MaudeReader(source, given, draft).problem(format);
  }

  private Sorts signature() {
    Sorts.Builder signature = grammar.module().signature();
    for (MaudeOperator operator : grammar.operators()) {
      operator
          .declarations()
          .forEach(one -> signature.declare(operator.symbol(), one.domain(), one.range()));
      Optional<MaudeOperator> element = grammar.identityOf(operator);
      if (element.isPresent() && !theory.lost().containsKey(operator.symbol())) {
        OperatorAttributes.Unit unit = operator.attributes().identity().orElseThrow();
        signature.identity(
            new Identity(
                Symbol.of(operator.symbol(), 2, operator.attributes().axioms()),
                Application.of(Symbol.free(element.get().symbol(), 0)),
                unit.left(),
                unit.right()));
      }
    }
    theory.equations().stream()
        .flatMap(equation -> equation.variables().values().stream())
        .filter(sort -> sort.startsWith("["))
        .forEach(signature::allowErrorsIn);
    return signature.build();
  }

  private Problem problem(String format) {
    for (MaudeOperator operator : grammar.operators()) {
      if (!theory.lost().containsKey(operator.symbol())) {
        declare(operator);
      }
    }
    Map<Supplier<Statement>, MaudeEquation> written = new LinkedHashMap<>();
    for (MaudeTheory.Parsed parsed : theory.equations()) {
      written.put(add(parsed), parsed.equation());
    }
    draft.outline().add(new MaudeEditor.Body(module.place(), module.statements()));
    warnOfImports();
    warnOfOmissions();
    draft.sorts(sorts);
    draft.dialect(
        built -> {
          Map<Rule, MaudeEquation> equations = new LinkedHashMap<>();
          written.forEach(
              (statement, equation) -> equations.putIfAbsent(statement.get().asRule(), equation));
          return new MaudeModel(module.name(), grammar, sorts, equations, theory.lost());
        });
    return draft.build(format);
  }

  private void declare(MaudeOperator operator) {
    Place place = operator.declarations().get(0).place();
    draft.declare(operator.symbol(), operator.arity(), place);
    if (operator.attributes().axioms() != Axioms.NONE) {
      draft.axioms(operator.symbol(), operator.attributes().axioms(), place);
    }
  }

  private Supplier<Statement> add(MaudeTheory.Parsed parsed) {
    Place place = parsed.axiom().statement().place();
    List<Token> tokens = parsed.equation().sides();
    int sign = parsed.sides().sign();
    if (parsed.axiom().renamings().isEmpty()) {
      draft
          .outline()
          .add(
              new Outline.Entry(
                  place,
                  tokens.get(0).offset(),
                  tokens.get(sign - 1).end(),
                  tokens.get(sign + 1).offset(),
                  tokens.get(tokens.size() - 1).end()));
    }
    return draft.rule(
        parsed.sides().left(),
        parsed.sides().right(),
        place,
        term -> MaudeModel.sorted(term, parsed.variables(), sorts));
  }

  private void warnOfImports() {
    FlatModule flat = grammar.module();
    Set<String> named = new HashSet<>();
    for (FlatModule.Gap gap : flat.gaps) {
      if (named.add(gap.module())) {
        draft.warn(
            gap.place(),
            "the module %s %s, so its equations and subsorts are left out, and its sorts are taken as they are used"
                .formatted(
                    quote(gap.module()), gap.parameterized() ? "has parameters" : "is not found"));
      }
    }
    if (flat.gaps.isEmpty()) {
      flat.undeclared.forEach(
          (sort, place) ->
              draft.warn(
                  place,
                  "the sort " + quote(sort) + " is not declared, and is taken as it is used"));
    }
  }

  private void warnOfOmissions() {
    leaveOut(
        List.copyOf(grammar.module().rules),
        "rule",
        "(rl), since rules are no part of the equational theory");
    leaveOut(theory.notExecutable(), "statement", "marked [nonexec]");
    theory.unsupported().values().stream()
        .findFirst()
        .ifPresent(
            cause ->
                leaveOut(
                    List.copyOf(theory.unsupported().keySet()),
                    "statement",
                    "on which the module's own equations do not depend ("
                        + cause.getMessage()
                        + ")"));
    if (theory.unsupported().isEmpty()) {
      theory
          .lost()
          .forEach(
              (symbol, cause) ->
                  draft.warn(
                      cause.getMessage()
                          + "; the operator "
                          + quote(symbol)
                          + ", which no equation has, is left out"));
    }
    List<MaudeEquation> equations =
        Lists.transform(theory.equations(), MaudeTheory.Parsed::equation);
    for (MaudeEquation equation : equations) {
      if (equation.hasOwnUnification()) {
        draft.warn(
            equation.statement().place(),
            "this equation counts: Maude-NPA unifies modulo it by an algorithm of its own (builtin-unify), and needs no finite variants there");
      }
    }
    if (equations.stream().anyMatch(MaudeEquation::isVariant)) {
      equations.stream()
          .filter(equation -> !equation.servesUnification())
          .findFirst()
          .ifPresent(
              equation ->
                  draft.warn(
                      equation.statement().place(),
                      "Maude's variants ignore an equation without [variant]; here every equation counts"));
    }
  }

  private void leaveOut(List<MaudeStatement> statements, String noun, String which) {
    if (!statements.isEmpty()) {
      int count = statements.size();
      draft.warn(
          statements.get(0).place(),
          "left out: %d %s%s %s".formatted(count, noun, count == 1 ? "" : "s", which));
    }
  }
}
