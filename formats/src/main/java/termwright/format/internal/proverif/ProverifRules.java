package termwright.format.internal.proverif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.Statement;

/**
 * Reads the declarations {@code equation} and {@code reduc}, and keeps how they group their rules.
 */
final class ProverifRules {
  private record Equations(List<Supplier<Statement>> statements, ProverifModel.Claim claim) {}

  private record Parsed(TermTree left, TermTree right, Place place) {}

  private final Draft draft;
  private final ProverifScope scope;
  private final List<Equations> declarations = new ArrayList<>();
  private final Map<String, List<List<Supplier<Statement>>>> destructors = new LinkedHashMap<>();

  ProverifRules(Draft draft, ProverifScope scope) {
    this.draft = draft;
    this.scope = scope;
  }

  /** Reads equations, and then asks for what their attribute claims. */
  void equations(Token keyword, Tokens tokens, Supplier<ProverifModel.Claim> attribute) {
    outline(new Outline.Keyword(tokens.place(keyword), keyword.text()));
    List<Supplier<Statement>> statements = new ArrayList<>();
    do {
      Place place = tokens.place(tokens.peek());
      ProverifEquation equation = new ProverifEquation(tokens, scope);
      equation.bindings();
      int leftStart = tokens.peek().offset();
      TermTree left = equation.term();
      int leftEnd = tokens.position();
      int rightStart = tokens.at("=") ? tokens.after(tokens.peek()).offset() : leftEnd;
      TermTree right = equation.rightSide();
      outline(new Outline.Entry(place, leftStart, leftEnd, rightStart, tokens.position()));
      if (equation.mayFail()) {
        throw place.unsupported("'fail' in an equation");
      }
      statements.add(draft.equation(left, right, place));
      scope.addProjections(left, place);
      scope.addProjections(right, place);
    } while (tokens.accept(";"));
    declarations.add(new Equations(statements, attribute.get()));
  }

  /** The text of a macro stands for all its expansions, so no editor may change it for one. */
  private void outline(Outline.Item item) {
    if (scope.macroDepth() == 0) {
      draft.outline().add(item);
    }
  }

  /** Declares the destructor whose rules come next, and gives its name. */
  Token destructor(Tokens tokens) {
    int start = tokens.position();
    new ProverifEquation(tokens, scope).bindings();
    Token head = tokens.peek();
    scope.declareName(head.text());
    tokens.moveTo(start);
    return head;
  }

  /**
   * Reads the rules of a destructor. They are statements of the theory only if they have no order.
   */
  void rules(Tokens tokens, Token destructor) {
    String name = scope.resolve(destructor.text());
    draft.markDestructor(name);
    scope.markNonConstructor(name);
    List<List<Parsed>> steps = new ArrayList<>();
    boolean mayFail = false;
    do {
      List<Parsed> step = new ArrayList<>();
      do {
        Place place = tokens.place(tokens.peek());
        ProverifEquation rule = new ProverifEquation(tokens, scope);
        rule.bindings();
        if (!tokens.at(destructor.text())) {
          throw tokens.expected("a rule for " + destructor.quoted());
        }
        step.add(new Parsed(rule.term(), rule.rightSide(), place));
        mayFail |= rule.mayFail();
      } while (tokens.accept(";"));
      steps.add(step);
    } while (tokens.accept("otherwise"));

    boolean equational = steps.size() == 1 && !mayFail;
    if (!equational) {
      scope.warnOfStatements(
          tokens.place(destructor),
          "the rules of %s use '%s', so they are no equations; only `check` judges them"
              .formatted(destructor.quoted(), mayFail ? "fail" : "otherwise"));
    }
    Function<Parsed, Supplier<Statement>> keep =
        rule ->
            equational
                ? draft.rule(rule.left, rule.right, rule.place)
                : draft.ruleAside(rule.left, rule.right, rule.place);
    destructors.put(name, steps.stream().map(step -> step.stream().map(keep).toList()).toList());
  }

  /** The declarations of equations, once the draft is built. */
  List<ProverifModel.Declaration> declarations() {
    return declarations.stream()
        .map(part -> new ProverifModel.Declaration(built(part.statements), part.claim))
        .toList();
  }

  /** The destructors, once the draft is built. */
  List<ProverifModel.Destructor> destructors() {
    return destructors.entrySet().stream()
        .map(
            entry ->
                new ProverifModel.Destructor(
                    entry.getKey(), entry.getValue().stream().map(ProverifRules::built).toList()))
        .toList();
  }

  private static List<Statement> built(List<Supplier<Statement>> statements) {
    return statements.stream().map(Supplier::get).toList();
  }
}
