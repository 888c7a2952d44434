package termwright.format.internal.proverif;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.format.Format;
import termwright.format.internal.text.Limits;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Provenance;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * Writes a ProVerif library over the types {@code bitstring} and {@code bool}. Equations that share
 * symbols form a block, since ProVerif wants each block to be convergent or linear.
 */
public final class ProverifWriter extends Notation {
  private static final Set<String> RESERVED =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "among axiom bitstring bool channel choice clauses const def diff do elimtrue else equation"
                      + " equivalence event expand fail false for forall foreach free fun get if implementation in"
                      + " insert is_nat lemma let letfun letproba nat new noninterf noselect not nounif or otherwise out"
                      + " param phase pred proba process proof public_vars putbegin query reduc restriction secret select"
                      + " set sid suchthat sync table then time true type weaksecret yield attacker mess subterm"));

  private final Provenance provenance;
  private final BooleanTyping types;
  private final Output output;

  private ProverifWriter(Problem problem, BooleanTyping types, Output output) {
    super(
        new Names(
                problem.symbols(),
                (name, symbol) ->
                    isLegal(name) || (name.equals(symbol.name()) && types.isBuiltIn(symbol)),
                output)
            .withVariables(problem.statements(), ProverifWriter::isLegal));
    this.types = types;
    this.provenance = problem.provenance();
    this.output = output;
  }

  public static void write(Problem problem, Output output) {
    for (Symbol symbol : problem.symbols()) {
      if (symbol.axioms().isAssociative()) {
        throw output.refusal(
            Limits.quote(symbol.name())
                + " is "
                + (symbol.isAc() ? "AC" : "associative")
                + ", and ProVerif cannot handle associativity");
      }
    }
    if (problem.provenance().format().equals(Format.PROVERIF.id())) {
      output.warn("types and the option data are not kept: everything is a bitstring or a bool");
    }
    new ProverifWriter(problem, new BooleanTyping(problem, destructors(problem)), output)
        .library(problem);
  }

  private static boolean isLegal(String name) {
    return name.matches("[A-Za-z][A-Za-z0-9_']*") && !RESERVED.contains(name);
  }

  private void library(Problem problem) {
    Set<Symbol> destructors = destructors(problem);
    ListMultimap<Symbol, Statement> reductions = LinkedListMultimap.create();
    List<Statement> equations = new ArrayList<>();
    for (Statement statement : problem.statements()) {
      if (statement.left() instanceof Application left && destructors.contains(left.symbol())) {
        reductions.put(left.symbol(), statement);
      } else {
        equations.add(statement);
      }
    }
    problem.symbols().stream()
        .filter(symbol -> !reductions.containsKey(symbol) && !types.isBuiltIn(symbol))
        .forEach(this::declare);
    blocks(problem.symbols(), equations);
    for (Symbol destructor : reductions.keySet()) {
      List<String> rules = reductions.get(destructor).stream().map(this::equation).toList();
      output.line("\nreduc\n" + String.join(";\n", rules) + privacy(destructor) + ".");
    }
  }

  /** The destructors of the source that still occur only at the root of well-formed left sides. */
  private static Set<Symbol> destructors(Problem problem) {
    Provenance provenance = problem.provenance();
    Set<Symbol> destructors = new HashSet<>(problem.symbols());
    destructors.removeIf(
        symbol ->
            !provenance.destructors().contains(symbol.name()) || symbol.axioms() != Axioms.NONE);
    for (Statement statement : problem.statements()) {
      destructors.removeAll(statement.right().symbols());
      if (statement.left() instanceof Application left && statement.asRule().isWellFormed()) {
        left.arguments().forEach(argument -> destructors.removeAll(argument.symbols()));
      } else {
        destructors.removeAll(statement.left().symbols());
      }
    }
    return destructors;
  }

  private void declare(Symbol symbol) {
    if (provenance.destructors().contains(symbol.name())) {
      output.warn(Limits.quote(symbol.name()) + " is written as a constructor, which never fails");
    }
    String arguments =
        IntStream.range(0, symbol.arity())
            .mapToObj(i -> types.ofArgument(symbol, i))
            .collect(joining(", "));
    String head =
        symbol.arity() == 0
            ? "const " + name(symbol)
            : "fun " + name(symbol) + "(" + arguments + ")";
    output.line(head + ": " + types.ofResult(symbol) + privacy(symbol) + ".");
  }

  private String privacy(Symbol symbol) {
    return provenance.privateNames().contains(symbol.name()) ? " [private]" : "";
  }

  private void blocks(List<Symbol> symbols, List<Statement> equations) {
    MutableGraph<Symbol> sharing = GraphBuilder.undirected().allowsSelfLoops(true).build();
    symbols.forEach(sharing::addNode);
    for (Statement equation : equations) {
      Symbol first = firstSymbol(equation);
      equation.left().symbols().forEach(symbol -> sharing.putEdge(first, symbol));
      equation.right().symbols().forEach(symbol -> sharing.putEdge(first, symbol));
    }
    Map<Symbol, Symbol> leaders = new HashMap<>();
    ListMultimap<Symbol, Symbol> commutative = LinkedListMultimap.create();
    for (Symbol symbol : symbols) {
      if (!leaders.containsKey(symbol)) {
        Graphs.reachableNodes(sharing, symbol).forEach(member -> leaders.put(member, symbol));
      }
      if (symbol.axioms() == Axioms.C) {
        commutative.put(leaders.getOrDefault(symbol, symbol), symbol);
      }
    }
    ListMultimap<Symbol, Statement> blocks = LinkedListMultimap.create();
    for (Statement equation : equations) {
      Symbol first = firstSymbol(equation);
      blocks.put(leaders.getOrDefault(first, first), equation);
    }
    symbols.forEach(leader -> block(blocks.get(leader), commutative.get(leader)));
  }

  private Symbol firstSymbol(Statement equation) {
    if (!(equation.left() instanceof Application left)) {
      throw output.refusal(Output.cite(equation) + " has a variable as its left side");
    }
    return left.symbol();
  }

  private void block(List<Statement> equations, List<Symbol> commutative) {
    if (!equations.stream()
        .allMatch(equation -> equation.left().isLinear() && equation.right().isLinear())) {
      if (!commutative.isEmpty()) {
        throw output.refusal(
            "the commutativity of "
                + Limits.quote(commutative.get(0).name())
                + " shares symbols with an equation that is not linear, and ProVerif needs a block to be convergent or linear");
      }
      output.requireWellFormed(equations);
    }
    List<String> lines = new ArrayList<>();
    for (Symbol symbol : commutative) {
      lines.add(
          "  forall %2$s: %4$s, %3$s: %4$s; %1$s(%2$s, %3$s) = %1$s(%3$s, %2$s)"
              .formatted(
                  name(symbol),
                  names.freshVariable(),
                  names.freshVariable(),
                  types.ofArgument(symbol, 0)));
    }
    equations.forEach(equation -> lines.add(equation(equation)));
    if (!lines.isEmpty()) {
      boolean convergent = provenance.provedConvergent() && commutative.isEmpty();
      output.line(
          "\nequation\n" + String.join(";\n", lines) + (convergent ? " [convergent]." : "."));
    }
  }

  private String equation(Statement statement) {
    String variables =
        Names.variablesOf(statement).stream()
            .map(x -> variable(x) + ": " + types.ofVariable(x, statement))
            .collect(joining(", "));
    return "  "
        + (variables.isEmpty() ? "" : "forall " + variables + "; ")
        + print(statement.left())
        + " = "
        + print(statement.right());
  }
}
