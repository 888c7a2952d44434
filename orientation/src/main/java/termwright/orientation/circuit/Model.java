package termwright.orientation.circuit;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import termwright.limits.Budget;
import termwright.orderings.Precedence;
import termwright.orientation.circuit.internal.Node;
import termwright.orientation.circuit.internal.Nodes;
import termwright.orientation.circuit.internal.PrecedenceGraph;
import termwright.orientation.circuit.internal.arithmetic.IntegerProgram;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;
import termwright.orientation.circuit.internal.arithmetic.Rational;
import termwright.term.Symbol;

/** Values for the choices, numbers and precedence that a {@link Circuit} had when it was solved. */
public final class Model implements Solution {
  private final Nodes nodes;
  private final int nodeCount;
  private final BitSet choices;
  private final PrecedenceGraph precedence;
  private final IntegerProgram program;
  private final LinearForm cost;
  private final List<Rational> values;

  /** The truth of the nodes up to {@code evaluated}. */
  private final BitSet truth = new BitSet();

  private int evaluated;

  Model(
      Nodes nodes,
      int nodeCount,
      BitSet choices,
      PrecedenceGraph precedence,
      IntegerProgram program,
      LinearForm cost,
      List<Rational> values) {
    this.nodes = nodes;
    this.nodeCount = nodeCount;
    this.choices = choices;
    this.precedence = precedence;
    this.program = program;
    this.cost = cost;
    this.values = values;
  }

  /** The truth of a formula, computed from the choices, the numbers and the precedence. */
  public boolean holds(Formula formula) {
    int number = Math.abs(formula.literal);
    checkArgument(number <= nodeCount, "the formula is younger than the model");
    if (nodes.get(number) instanceof Node.Choice) {
      return choices.get(number) == (formula.literal > 0);
    }
    while (evaluated < number) {
      evaluated++;
      truth.set(evaluated, evaluate(evaluated));
    }
    return isTrue(formula.literal);
  }

  /** The value of an expression. */
  public BigInteger value(Linear expression) {
    return expression.form.valueAt(values::get).numerator();
  }

  /** The precedence on these symbols. A partial one has only the pairs that the solution needs. */
  public Precedence precedence(List<Symbol> symbols) {
    return precedence.on(symbols);
  }

  /** The model with the same choices and precedence whose natural numbers have the least sum. */
  public Model smallest(Budget budget) {
    List<Rational> cheapest = program.cheapest(cost, values, budget);
    return cheapest.equals(values)
        ? this
        : new Model(nodes, nodeCount, choices, precedence, program, cost, cheapest);
  }

  private boolean evaluate(int number) {
    Node node = nodes.get(number);
    if (node instanceof Node.And and) {
      return and.inputs().stream().allMatch(this::isTrue);
    }
    if (node instanceof Node.AtLeast atom) {
      return atom.bound().holdsAt(values);
    }
    if (node instanceof Node.Above atom) {
      return precedence.holds(atom);
    }
    return node instanceof Node.Greatest atom ? precedence.holds(atom) : choices.get(number);
  }

  private boolean isTrue(int literal) {
    return truth.get(Math.abs(literal)) == (literal > 0);
  }
}
