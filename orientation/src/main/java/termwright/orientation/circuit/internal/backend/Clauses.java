package termwright.orientation.circuit.internal.backend;

import termwright.orientation.circuit.internal.arithmetic.Bound;

/**
 * Takes clauses whose literals may stand for bounds and edges. A literal constrains numbers or the
 * precedence only while it is true. Unknowns are not negative, and edges form no cycle.
 */
public interface Clauses {
  void addClause(int... literals);

  void addBound(int literal, Bound bound);

  void addEdge(int literal, int from, int to);

  /** Advises to try this literal before its negation. */
  default void prefer(int literal) {}
}
