package termwright.check;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * Splits rules into parts that share no symbol. No critical pair and no variant of f(x1, ..., xn)
 * involves two parts, so these can be judged one part at a time. Termination cannot (Toyama).
 */
final class Parts {
  private Parts() {}

  /** The parts of well-formed statements, but for those that a verifier has built in entirely. */
  static List<List<Rule>> ofUser(List<Statement> statements) {
    MutableGraph<Symbol> sharing = GraphBuilder.undirected().allowsSelfLoops(true).build();
    for (Statement statement : statements) {
      Sets.union(statement.left().symbols(), statement.right().symbols())
          .forEach(symbol -> sharing.putEdge(root(statement.left()), symbol));
    }
    Map<Symbol, Symbol> leaders = new HashMap<>();
    ListMultimap<Symbol, Statement> parts = LinkedListMultimap.create();
    for (Statement statement : statements) {
      Symbol root = root(statement.left());
      if (!leaders.containsKey(root)) {
        Graphs.reachableNodes(sharing, root).forEach(member -> leaders.put(member, root));
      }
      parts.put(leaders.getOrDefault(root, root), statement);
    }
    return Multimaps.asMap(parts).values().stream()
        .filter(part -> !part.stream().allMatch(Statement::isBuiltIn))
        .map(part -> part.stream().map(Statement::asRule).toList())
        .toList();
  }
}
