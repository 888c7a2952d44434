package termwright.orientation.circuit;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.orientation.circuit.internal.Node;
import termwright.orientation.circuit.internal.Nodes;
import termwright.orientation.circuit.internal.arithmetic.Bound;

/**
 * The atoms that an assignment needs to make some formulas true: all inputs of a conjunction, and
 * one of a disjunction. A solver assigns every atom, and the others would only inflate the weights
 * and the precedence. These bounds are the linear program of Lemma 6.10 in "AC-KBO Revisited".
 */
final class Justification {
  final List<Bound> bounds = new ArrayList<>();
  final List<Node.Above> edges = new ArrayList<>();

  /** The symbol that is above all others, or -1. */
  int greatest = -1;

  private final BitSet trueVariables;
  private final Set<Integer> needed = new HashSet<>();
  private final Deque<Integer> pending = new ArrayDeque<>();

  Justification(Nodes nodes, boolean total, BitSet trueVariables, List<Formula> roots) {
    this.trueVariables = trueVariables;
    roots.forEach(root -> need(root.literal));
    while (!pending.isEmpty()) {
      int literal = pending.remove();
      Node node = nodes.get(literal);
      if (node instanceof Node.And and && literal > 0) {
        and.inputs().forEach(this::need);
      } else if (node instanceof Node.And and) {
        need(-falseInput(and.inputs()));
      } else if (node instanceof Node.AtLeast atom) {
        bounds.add(literal > 0 ? atom.bound() : atom.bound().negated());
      } else if (node instanceof Node.Above atom && (literal > 0 || total)) {
        edges.add(literal > 0 ? atom : atom.reversed());
      } else if (node instanceof Node.Greatest atom && literal > 0) {
        greatest = atom.symbol();
      }
    }
  }

  private void need(int literal) {
    if (trueVariables.get(Math.abs(literal)) != (literal > 0)) {
      throw new SolverFailure("the solver's answer does not satisfy the circuit");
    }
    if (needed.add(literal)) {
      pending.add(literal);
    }
  }

  /** A false input, for choice one that is needed anyway. */
  private int falseInput(ImmutableIntArray inputs) {
    int found = inputs.get(0);
    for (int i = inputs.length() - 1; i >= 0; i--) {
      int input = inputs.get(i);
      if (needed.contains(-input)) {
        return input;
      }
      found = trueVariables.get(Math.abs(input)) == (input > 0) ? found : input;
    }
    return found;
  }
}
