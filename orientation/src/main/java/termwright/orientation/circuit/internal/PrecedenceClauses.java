package termwright.orientation.circuit.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.orientation.circuit.internal.backend.Clauses;

/**
 * Makes the precedence atoms describe a strict order, without a clause for each pair of symbols.
 *
 * <p>The precedence is the transitive closure of the true edges, which the backend keeps acyclic.
 * If it is total, "not f &gt; g" is the edge from g to f. Otherwise it means that no path leads
 * from f to g, so the atoms of such an f, and no others, are closed under the edges.
 */
final class PrecedenceClauses {
  private final Nodes nodes;
  private final Clauses clauses;
  private final boolean total;
  private final List<Node.Above> edges = new ArrayList<>();
  private final Set<Integer> closedRows = new LinkedHashSet<>();
  private final Map<Integer, Integer> greatest = new HashMap<>();

  /** For each symbol, the literals that deny that it is the greatest. */
  private final ListMultimap<Integer, Integer> denials = ArrayListMultimap.create();

  /** Is implied by each choice of a greatest symbol so far. */
  private int someGreatest = Nodes.FALSE;

  PrecedenceClauses(Nodes nodes, Clauses clauses, boolean total) {
    this.nodes = nodes;
    this.clauses = clauses;
    this.total = total;
  }

  void translate(int literal, Node.Above atom) {
    int lesser = literal > 0 ? atom.lesser() : atom.greater();
    denials.put(lesser, literal);
    if (greatest.containsKey(lesser)) {
      clauses.addClause(-literal, -greatest.get(lesser));
    }
    if (total) {
      clauses.addEdge(literal, literal > 0 ? atom.greater() : atom.lesser(), lesser);
    } else if (literal > 0) {
      clauses.addEdge(literal, atom.greater(), lesser);
      edges.add(atom);
      closedRows.forEach(row -> close(row, atom));
    } else if (closedRows.add(atom.greater())) {
      edges.forEach(edge -> close(atom.greater(), edge));
    }
  }

  void translate(int literal, Node.Greatest atom) {
    greatest.put(atom.symbol(), literal);
    denials.get(atom.symbol()).forEach(denial -> clauses.addClause(-literal, -denial));
    int earlier = someGreatest;
    someGreatest = nodes.fresh();
    clauses.addClause(-literal, -earlier);
    clauses.addClause(-literal, someGreatest);
    clauses.addClause(-earlier, someGreatest);
  }

  private void close(int row, Node.Above edge) {
    if (row != edge.greater()) {
      int reaches = nodes.intern(new Node.Above(row, edge.greater()));
      int goesOn =
          row == edge.lesser() ? Nodes.FALSE : nodes.intern(new Node.Above(row, edge.lesser()));
      clauses.addClause(-reaches, -nodes.intern(edge), goesOn);
    }
  }
}
