package termwright.orientation.circuit.internal.backend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import termwright.limits.Budget;

/** A stack of edges between symbols that reports the first cycle. */
final class AcyclicGraph {
  private final List<Vertex> vertices = new ArrayList<>();
  private final Deque<Vertex> trail = new ArrayDeque<>();
  private long search;

  /** An edge, with the literal to blame for it. */
  record Edge(int from, int to, int reason) {}

  private static final class Vertex {
    final List<Edge> outgoing = new ArrayList<>();
    long lastSearch;
    @Nullable Edge reachedBy;
  }

  /**
   * Adds an edge to the stack, whatever the outcome.
   *
   * @return the reasons of a shortest cycle through it, or null if there is none
   */
  int @Nullable [] push(Edge edge, Budget budget) {
    Vertex source = vertex(edge.from());
    source.outgoing.add(edge);
    trail.push(source);
    if (!closesCycle(edge, budget)) {
      return null;
    }
    VecInt reasons = new VecInt();
    int at = edge.from();
    do {
      Edge step = requireNonNull(vertex(at).reachedBy);
      reasons.push(step.reason());
      at = step.from();
    } while (at != edge.from());
    int[] cycle = new int[reasons.size()];
    reasons.copyTo(cycle);
    return cycle;
  }

  /** Takes back the last edge. */
  void pop() {
    List<Edge> outgoing = trail.pop().outgoing;
    outgoing.remove(outgoing.size() - 1);
  }

  /** Whether a path leads from the edge's end back to its start. */
  boolean closesCycle(Edge edge, Budget budget) {
    search++;
    Deque<Edge> pending = new ArrayDeque<>();
    pending.add(edge);
    while (!pending.isEmpty()) {
      budget.spend();
      Edge next = pending.remove();
      Vertex target = vertex(next.to());
      if (target.lastSearch != search) {
        target.lastSearch = search;
        target.reachedBy = next;
        if (next.to() == edge.from()) {
          return true;
        }
        pending.addAll(target.outgoing);
      }
    }
    return false;
  }

  private Vertex vertex(int number) {
    while (vertices.size() <= number) {
      vertices.add(new Vertex());
    }
    return vertices.get(number);
  }
}
