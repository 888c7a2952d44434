package termwright.unification;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Does all of unification that needs no choice: decomposing, binding, and cancelling in sums. */
final class Simplifier {
  private final Bindings bindings;
  private final Budget budget;
  private final Deque<Equation> easy = new ArrayDeque<>();

  Simplifier(Bindings bindings, Budget budget) {
    this.bindings = bindings;
    this.budget = budget;
  }

  /**
   * The equations that need a choice, or null if there is no unifier. Each has one C or AC symbol
   * at both roots. Sums are fully instantiated, and have no argument in common.
   */
  @Nullable List<Equation> simplify(List<Equation> equations) {
    easy.clear();
    easy.addAll(equations);
    List<Equation> hard = new ArrayList<>();
    while (!easy.isEmpty()) {
      while (!easy.isEmpty()) {
        if (!decompose(easy.pop(), hard)) {
          return null;
        }
      }
      List<Equation> waiting = hard;
      hard = new ArrayList<>();
      for (Equation equation : waiting) {
        if (!((Application) equation.left()).symbol().isAc()) {
          hard.add(equation);
        } else if (!cancel(equation, hard)) {
          return null;
        }
      }
    }
    return hard;
  }

  private boolean decompose(Equation equation, List<Equation> hard) {
    budget.spend();
    Term left = bindings.root(equation.left());
    Term right = bindings.root(equation.right());
    if (left.equals(right)) {
      return true;
    }
    if (left instanceof Variable variable) {
      return bindings.bind(variable, right);
    }
    if (right instanceof Variable variable) {
      return bindings.bind(variable, left);
    }
    Application s = (Application) left;
    Application t = (Application) right;
    if (!s.symbol().equals(t.symbol()) || (s.isGround() && t.isGround())) {
      return false;
    }
    switch (s.symbol().axioms()) {
      case NONE -> {
        for (int i = s.count() - 1; i >= 0; i--) {
          easy.push(new Equation(s.argument(i), t.argument(i)));
        }
      }
      case C, AC -> hard.add(new Equation(s, t));
      case A -> throw refusal(s.symbol());
    }
    return true;
  }

  static InputException refusal(Symbol associative) {
    return new InputException(
        "cannot unify modulo "
            + associative.name()
            + ", which is associative but not commutative: "
            + "there may be infinitely many most general unifiers");
  }

  private boolean cancel(Equation equation, List<Equation> hard) {
    Application s = (Application) bindings.resolve(equation.left());
    Application t = (Application) bindings.resolve(equation.right());
    budget.spend(1 + (s.count() + t.count()) / 8);
    Summands left = surplus(s, t);
    Summands right = surplus(t, s);
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() && right.isEmpty();
    }
    Equation rest = new Equation(left.sum(), right.sum());
    boolean sums = rest.left().hasRoot(s.symbol()) && rest.right().hasRoot(s.symbol());
    (sums ? hard : easy).add(rest);
    return true;
  }

  private static Summands surplus(Application sum, Application other) {
    Summands surplus = new Summands(sum.symbol());
    for (int i = 0; i < sum.count(); i++) {
      int entry = other.entryOf(sum.argument(i));
      int common = entry < 0 ? 0 : other.multiplicity(entry);
      surplus.add(sum.argument(i), Math.max(0, sum.multiplicity(i) - common));
    }
    return surplus;
  }
}
