package termwright.format.internal.maude;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
      loseRoot(axiom, equation.leftSide(), refusal);
    }
  }

  private String symbolOf(MaudeOperator operator, Axiom axiom) {
    return grammar.operator(axiom.rename(operator.declarations().get(0))).orElseThrow().symbol();
  }

  /**
   * A left side that cannot be parsed may have any of its operators at the root, unless it is one
   * call.
   */
  private void loseRoot(Axiom axiom, List<Token> left, InputException cause) {
    MaudeGrammar own = grammarOf(axiom.module());
    try {
      dependencies.loseRoot(
          new MaudeTermParser(own, axiom.statement().source(), left, new HashMap<>())
              .side(operator -> symbolOf(operator, axiom)),
          cause);
    } catch (InputException unreadable) {
      boolean call = isCall(left, own);
      Set<String> words =
          (call ? left.subList(0, 1) : left).stream().map(Token::text).collect(toSet());
      for (MaudeOperator root : own.operators()) {
        if (words.contains(root.key())
            || words.contains(root.prefixForm())
            || (!call && root.key().equals(MaudeOperator.HOLE))) {
          String symbol = symbolOf(root, axiom);
          dependencies.lose(symbol, cause);
          if (root.attributes().identity().isPresent()) {
            dependencies.loseKind(grammar.operator(symbol).map(MaudeOperator::range), cause);
          }
        }
      }
    }
  }

  /** Whether the tokens are a name that is no term by itself, and one list of arguments. */
  private static boolean isCall(List<Token> tokens, MaudeGrammar own) {
    int depth = 0;
    for (int i = 1; i < tokens.size(); i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if ((depth == 0) != (i == tokens.size() - 1)) {
        return false;
      }
    }
    return tokens.size() > 2
        && own.sortOfVariable(tokens.get(0)).isEmpty()
        && own.leading(tokens.get(0).text()).stream().allMatch(one -> one.arity() > 0);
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
