package termwright.check;

import java.util.List;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Equation;

/**
 * A small equation that follows from a problem's statements, although its rules do not rewrite the
 * two sides to one term. Where no convergent system is found, it often shows the mistake.
 *
 * @param meaning what it says, in words, such as "f ignores its second argument"
 * @param steps from its left side to its right side, each by a statement in either direction; they
 *     have been replayed
 */
public record Consequence(Kind kind, String meaning, Equation equation, List<Step> steps) {
  /** What a consequence says, the most telling first. */
  public enum Kind {
    /** All terms are equal. */
    COLLAPSE,
    /** A function has one value. */
    CONSTANT,
    /** A function returns one of its arguments; if it has only one, it is the identity. */
    PROJECTION,
    /** The value of a function does not depend on one of its arguments. */
    IGNORED_ARGUMENT,
    /** Two terms are equal whose roots differ, and are defined by no rule. */
    CLASH,
    /** Neither direction of the equation is a rule that terminates. */
    UNORIENTABLE
  }

  /** Copies the steps. */
  public Consequence {
    steps = List.copyOf(steps);
  }

  /**
   * The few most telling consequences that a short search finds, the best first. That none is found
   * proves nothing. If the budget runs out, the result is what was found until then. The search
   * knows no sorts, and finds nothing where there are several.
   */
  public static List<Consequence> find(Problem problem, Budget budget) {
    return problem.sorts().areUniform()
        ? DeepStack.call(() -> new ConsequenceSearch(problem, budget).run())
        : List.of();
  }
}
