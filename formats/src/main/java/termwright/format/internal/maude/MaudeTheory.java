package termwright.format.internal.maude;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.format.TermTree;
import termwright.format.internal.maude.modules.FlatModule.Axiom;
import termwright.format.internal.maude.modules.Imports;
import termwright.format.internal.maude.modules.MaudeEquation;
import termwright.format.internal.maude.modules.MaudeStatement;
import termwright.format.internal.text.Token;
import termwright.problem.InputException;
import termwright.term.Sort;

/**
 * The equations of a module, parsed, and parted into those that count and those that are left out.
 */
final class MaudeTheory {
  /**
   * An equation over the symbols of the chosen module.
   *
   * @param variables the name of each variable's sort
   */
  record Parsed(
      Axiom axiom,
      MaudeEquation equation,
      MaudeTermParser.Sides sides,
      Map<String, String> variables) {
    List<TermTree> trees() {
      return List.of(sides.left(), sides.right());
    }
  }

  private final Imports modules;
  private final Map<String, MaudeGrammar> grammars = new HashMap<>();
  private final MaudeGrammar grammar;
  private final Dependencies dependencies;
  private final List<Parsed> equations = new ArrayList<>();
  private final List<MaudeStatement> notExecutable = new ArrayList<>();
  private final Map<MaudeStatement, InputException> unsupported = new LinkedHashMap<>();

  /**
   * Refuses the module if an equation that matters is not supported, or depends on such a thing.
   */
  MaudeTheory(Imports modules, String module) {
    this.modules = modules;
    this.grammar = grammarOf(module);
    this.dependencies = new Dependencies(grammar);
    Map<Axiom, MaudeEquation> counted = new LinkedHashMap<>();
    for (Axiom axiom : grammar.module().axioms) {
      MaudeEquation equation = MaudeEquation.of(axiom.statement());
      if (!equation.counts()) {
        notExecutable.add(axiom.statement());
      } else if (axiom.statement().kind() == MaudeStatement.Kind.MEMBERSHIP) {
        membership(axiom, equation);
      } else {
        counted.put(axiom, equation);
      }
    }
    Map<Axiom, MaudeEquation> chosen =
        Maps.filterEntries(
            counted, e -> e.getKey().module().equals(module) || e.getValue().servesUnification());
    // A module that only gathers others is asked about all that it has.
    Set<Axiom> essential = Set.copyOf((chosen.isEmpty() ? counted : chosen).keySet());
    counted.forEach((axiom, equation) -> read(axiom, equation, essential.contains(axiom)));
    dependencies.propagate(Lists.transform(equations, Parsed::trees));
    for (Parsed parsed : equations) {
      Optional<InputException> refusal = dependencies.refusalOf(parsed.trees());
      if (refusal.isPresent() && essential.contains(parsed.axiom)) {
        throw refusal.get();
      }
      refusal.ifPresent(cause -> unsupported.put(parsed.axiom.statement(), cause));
    }
    equations.removeIf(parsed -> unsupported.containsKey(parsed.axiom.statement()));
    if (equations.isEmpty() && !unsupported.isEmpty()) {
      throw unsupported.values().iterator().next();
    }
  }

  private MaudeGrammar grammarOf(String module) {
    return grammars.computeIfAbsent(module, name -> new MaudeGrammar(modules.flatten(name)));
  }

  private void read(Axiom axiom, MaudeEquation equation, boolean essential) {
    MaudeStatement statement = axiom.statement();
    MaudeGrammar own = grammarOf(axiom.module());
    try {
      equation.requireUnconditional();
      Map<String, String> variables = new HashMap<>();
      MaudeTermParser.Sides sides =
          new MaudeTermParser(own, statement.source(), equation.sides(), variables)
              .equation(statement.place(), operator -> symbolOf(operator, axiom));
      equations.add(
          new Parsed(
              axiom, equation, sides, Map.copyOf(Maps.transformValues(variables, axiom::rename))));
    } catch (InputException refusal) {
      if (essential) {
        throw refusal;
      }
      unsupported.put(statement, refusal);
      List<MaudeOperator> roots = possibleRoots(equation.leftSide(), own);
      roots.forEach(root -> dependencies.lose(symbolOf(root, axiom), refusal));
    }
  }

  private String symbolOf(MaudeOperator operator, Axiom axiom) {
    return grammar.operator(axiom.rename(operator.declarations().get(0))).orElseThrow().symbol();
  }

  /**
   * The operators that a left side may have at its root, told without parsing it: those whose first
   * token is in no list of arguments. With an identity, any of its operators may come to the root.
   */
  private static List<MaudeOperator> possibleRoots(List<Token> side, MaudeGrammar own) {
    Set<MaudeOperator> roots = new LinkedHashSet<>();
    int depth = 0;
    int outside = 0;
    for (int i = 0; i < side.size(); i++) {
      Token token = side.get(i);
      if (depth == 0) {
        roots.addAll(own.leading(token.text()));
        roots.addAll(own.following(token.text()));
        roots.addAll(own.inPrefixForm(token.text()));
        outside++;
      }
      boolean arguments =
          token.is("(")
              && i > 0
              && side.get(i - 1).isWord()
              && side.get(i - 1).end() == token.offset();
      depth += arguments || (depth > 0 && token.is("(")) ? 1 : depth > 0 && token.is(")") ? -1 : 0;
    }
    boolean oneCall = outside == 1 || (outside == 2 && side.get(1).is("("));
    if (!oneCall) {
      roots.addAll(own.following(MaudeOperator.HOLE));
      if (roots.stream().noneMatch(root -> root.attributes().identity().isPresent())) {
        roots.removeIf(
            root -> !root.isMixfix() && roots.stream().anyMatch(MaudeOperator::isMixfix));
      }
    }
    return List.copyOf(roots);
  }

  private void membership(Axiom axiom, MaudeEquation membership) {
    MaudeStatement statement = axiom.statement();
    InputException refusal =
        statement.place().unsupported("memberships (" + statement.keyword().quoted() + ")");
    unsupported.put(statement, refusal);
    List<Token> tokens = membership.sides();
    List<Sort> targets =
        IntStream.range(1, tokens.size())
            .filter(i -> tokens.get(i - 1).is(":"))
            .mapToObj(i -> grammar.sorts().named(axiom.rename(tokens.get(i).text())))
            .flatMap(Optional::stream)
            .toList();
    if (targets.isEmpty()) {
      dependencies.loseKind(Optional.empty(), refusal);
    }
    targets.forEach(sort -> dependencies.loseKind(Optional.of(sort.kind()), refusal));
  }

  MaudeGrammar grammar() {
    return grammar;
  }

  List<Parsed> equations() {
    return equations;
  }

  /** The statements that are marked {@code nonexec}. */
  List<MaudeStatement> notExecutable() {
    return notExecutable;
  }

  /** The statements that are left out, each with the reason. */
  Map<MaudeStatement, InputException> unsupported() {
    return unsupported;
  }

  /** The symbols that are left out, each with the reason. */
  Map<String, InputException> lost() {
    return dependencies.lost();
  }
}
