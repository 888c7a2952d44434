package termwright.problem;

import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Term;

/**
 * A rule or an equation as its source has it.
 *
 * @param isRule whether the source gives it a direction
 * @param line its line in the source, from 1, or 0 if it has none
 */
public record Statement(Term left, Term right, boolean isRule, int line) {
  /** A rule that comes from no file. */
  public static Statement of(Rule rule) {
    return new Statement(rule.left(), rule.right(), true, 0);
  }

  /** An equation that comes from no file. */
  public static Statement of(Equation equation) {
    return new Statement(equation.left(), equation.right(), false, 0);
  }

  /** The statement read from left to right. */
  public Rule asRule() {
    return new Rule(left, right);
  }

  /** The statement without its direction. */
  public Equation asEquation() {
    return new Equation(left, right);
  }

  @Override
  public String toString() {
    return isRule ? asRule().toString() : asEquation().toString();
  }
}
