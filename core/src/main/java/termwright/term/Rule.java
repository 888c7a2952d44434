package termwright.term;

/**
 * A rewrite rule. Any two terms make one, since files hold rules that are not {@link
 * #isWellFormed() well formed}, and the answer about them is that they do not terminate.
 */
public record Rule(Term left, Term right) {
  /** Whether the left side is not a variable, and has every variable of the right side. */
  public boolean isWellFormed() {
    return left instanceof Application && left.variables().containsAll(right.variables());
  }

  /** The rule from right to left. */
  public Rule reversed() {
    return new Rule(right, left);
  }

  /** The rule without its direction. */
  public Equation asEquation() {
    return new Equation(left, right);
  }

  @Override
  public String toString() {
    return left + " -> " + right;
  }
}
