package termwright.check;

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
    return of(statements).stream()
        .filter(part -> !part.stream().allMatch(Statement::isBuiltIn))
        .map(part -> part.stream().map(Statement::asRule).toList())
        .toList();
  }

  /** The parts in the order of their first statements. One without a symbol is a part by itself. */
  static List<List<Statement>> of(List<Statement> statements) {
    MutableGraph<Object> sharing = GraphBuilder.undirected().build();
    for (int i = 0; i < statements.size(); i++) {
      sharing.addNode(i);
      for (Symbol symbol :
          Sets.union(statements.get(i).left().symbols(), statements.get(i).right().symbols())) {
        sharing.putEdge(i, symbol);
      }
    }
    Map<Object, Integer> leaders = new HashMap<>();
    ListMultimap<Integer, Statement> parts = LinkedListMultimap.create();
    for (int i = 0; i < statements.size(); i++) {
      int first = i;
      if (!leaders.containsKey(i)) {
        Graphs.reachableNodes(sharing, i).forEach(member -> leaders.put(member, first));
      }
      parts.put(leaders.getOrDefault(i, first), statements.get(i));
    }
    return List.copyOf(Multimaps.asMap(parts).values());
  }
}
