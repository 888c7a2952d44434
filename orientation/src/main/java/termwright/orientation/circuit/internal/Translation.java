package termwright.orientation.circuit.internal;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import termwright.limits.Budget;
import termwright.orientation.circuit.internal.arithmetic.Bound;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;
import termwright.orientation.circuit.internal.backend.Clauses;
import termwright.orientation.internal.Tuning;

/**
 * Turns the nodes of a circuit into clauses, bounds and edges, after Plaisted and Greenbaum: only
 * the nodes that are reached, and only in the direction in which they are reached. So a true
 * literal implies what it stands for, and a false one constrains nothing.
 */
public final class Translation {
  private final Nodes nodes;
  private final Clauses clauses;
  private final PrecedenceClauses precedence;
  private final Deque<Integer> pending = new ArrayDeque<>();
  private final BitSet positive = new BitSet();
  private final BitSet negative = new BitSet();

  /** The nodes that bound each form from below, by their limits. */
  private final Map<LinearForm, NavigableMap<Long, Integer>> ladders = new HashMap<>();

  public Translation(Nodes nodes, Clauses clauses, boolean total) {
    this.nodes = nodes;
    this.clauses = clauses;
    this.precedence = new PrecedenceClauses(nodes, clauses, total);
  }

  /** Adds a clause. The meaning of its literals follows with the next {@link #flush}. */
  public void addClause(int... literals) {
    clauses.addClause(literals);
    for (int literal : literals) {
      pending.add(literal);
    }
  }

  /** Translates all that the clauses reach. If the budget ends, the next call goes on. */
  public void flush(Budget budget) {
    while (!pending.isEmpty()) {
      budget.spend(Tuning.TRANSLATION_STEP_WORK);
      int literal = pending.remove();
      int number = Math.abs(literal);
      BitSet done = literal > 0 ? positive : negative;
      if (!done.get(number)) {
        boolean isNew = !positive.get(number) && !negative.get(number);
        done.set(number);
        translate(literal, isNew);
      }
    }
  }

  private void translate(int literal, boolean isNew) {
    Node node = nodes.get(literal);
    if (isNew && !(node instanceof Node.Choice)) {
      clauses.prefer(-literal);
    }
    if (node instanceof Node.And and) {
      translateGate(literal, and.inputs());
    } else if (node instanceof Node.AtLeast atom) {
      clauses.addBound(literal, literal > 0 ? atom.bound() : atom.bound().negated());
      if (isNew) {
        linkToNeighbours(Math.abs(literal), atom.bound());
      }
    } else if (node instanceof Node.Above above) {
      precedence.translate(literal, above);
    } else if (node instanceof Node.Greatest greatest && literal > 0) {
      precedence.translate(literal, greatest);
    }
  }

  private void translateGate(int literal, ImmutableIntArray inputs) {
    if (literal > 0) {
      for (int i = 0; i < inputs.length(); i++) {
        clauses.addClause(-literal, inputs.get(i));
        pending.add(inputs.get(i));
      }
    } else {
      int[] clause = new int[inputs.length() + 1];
      for (int i = 0; i < inputs.length(); i++) {
        clause[i] = -inputs.get(i);
        pending.add(clause[i]);
      }
      clause[inputs.length()] = -literal;
      clauses.addClause(clause);
    }
  }

  /** A bound implies the next weaker one on its form, which unit propagation can then tell. */
  private void linkToNeighbours(int number, Bound bound) {
    NavigableMap<Long, Integer> ladder =
        ladders.computeIfAbsent(bound.form(), f -> new TreeMap<>());
    Map.Entry<Long, Integer> weaker = ladder.lowerEntry(bound.limit());
    Map.Entry<Long, Integer> stronger = ladder.higherEntry(bound.limit());
    if (weaker != null) {
      clauses.addClause(-number, weaker.getValue());
    }
    if (stronger != null) {
      clauses.addClause(-stronger.getValue(), number);
    }
    ladder.put(bound.limit(), number);
  }
}
