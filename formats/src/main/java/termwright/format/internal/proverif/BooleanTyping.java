package termwright.format.internal.proverif;

import com.google.common.collect.Iterables;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.problem.Problem;
import termwright.problem.Provenance;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Types for a library that is written from terms of one sort. ProVerif's own {@code true} and
 * {@code false} are of type {@code bool}, and so is whatever an equation puts in their place. All
 * else is a {@code bitstring}. ProVerif refuses a constructor of type {@code bool}, so where one
 * would be needed, the two constants are new ones.
 */
final class BooleanTyping {
  /** An argument of a symbol, or with the index -1 its result. */
  private record Slot(Symbol symbol, int index) {}

  /** A variable belongs to its statement. */
  private record Local(Statement statement, Term variable) {}

  private final MutableGraph<Object> sameType =
      GraphBuilder.undirected().allowsSelfLoops(true).build();
  private final Set<Object> booleans = new HashSet<>();

  private final Provenance provenance;

  BooleanTyping(Problem problem, Set<Symbol> destructors) {
    provenance = problem.provenance();
    for (Statement statement : problem.statements()) {
      sameType.putEdge(place(statement.left(), statement), place(statement.right(), statement));
      for (Term term :
          Iterables.concat(statement.left().subterms(), statement.right().subterms())) {
        for (int i = 0; term instanceof Application parent && i < parent.count(); i++) {
          sameType.putEdge(new Slot(parent.symbol(), i), place(parent.argument(i), statement));
        }
      }
    }
    for (Symbol symbol : problem.symbols()) {
      sameType.addNode(new Slot(symbol, -1));
      if (symbol.axioms().isCommutative()) {
        sameType.putEdge(new Slot(symbol, 0), new Slot(symbol, 1));
      }
    }
    problem.symbols().stream()
        .filter(this::isTruthValue)
        .forEach(symbol -> booleans.addAll(Graphs.reachableNodes(sameType, new Slot(symbol, -1))));
    if (problem.symbols().stream()
        .anyMatch(
            f ->
                booleans.contains(new Slot(f, -1))
                    && !isTruthValue(f)
                    && !destructors.contains(f))) {
      booleans.clear();
    }
  }

  /** Whether the symbol is written as ProVerif's own constant. */
  boolean isBuiltIn(Symbol symbol) {
    return isTruthValue(symbol) && !booleans.isEmpty();
  }

  private boolean isTruthValue(Symbol symbol) {
    return symbol.arity() == 0
        && List.of("true", "false").contains(symbol.name())
        && !provenance.privateNames().contains(symbol.name());
  }

  private static Object place(Term term, Statement statement) {
    return term instanceof Application root
        ? new Slot(root.symbol(), -1)
        : new Local(statement, term);
  }

  String ofResult(Symbol symbol) {
    return ofArgument(symbol, -1);
  }

  String ofArgument(Symbol symbol, int index) {
    return name(new Slot(symbol, index));
  }

  String ofVariable(Variable variable, Statement statement) {
    return name(new Local(statement, variable));
  }

  private String name(Object place) {
    return booleans.contains(place) ? "bool" : "bitstring";
  }
}
