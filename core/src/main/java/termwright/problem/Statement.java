package termwright.problem;

import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Term;

/**
 * A rule or an equation as its source has it.
 *
 * @param isRule whether the source gives it a direction
 * @param line its line in the source, from 1, or 0 if it has none
 * @param source empty for the problem's own file; else the included file that has the line, or
 *     without a line, the built-in theory that it belongs to
 */
public record Statement(Term left, Term right, boolean isRule, int line, String source) {
  /** A statement of the problem's own file. */
  public Statement(Term left, Term right, boolean isRule, int line) {
    this(left, right, isRule, line, "");
  }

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

  /** Whether it belongs to a theory that a verifier has built in. */
  public boolean isBuiltIn() {
    return line == 0 && !source.isEmpty();
  }

  /** Where a user finds it, such as "line 4" or "built-in xor"; empty if it has no source. */
  public String citation() {
    if (line == 0) {
      return isBuiltIn() ? "built-in " + source : "";
    }
    return "line " + line + (source.isEmpty() ? "" : " of " + source);
  }

  @Override
  public String toString() {
    return isRule ? asRule().toString() : asEquation().toString();
  }
}
