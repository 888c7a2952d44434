package termwright.term;

/** An equation between two terms. */
public record Equation(Term left, Term right) {
  /** The equation as a rule from left to right. */
  public Rule asRule() {
    return new Rule(left, right);
  }

  /** Whether the sides are equal modulo their symbols' axioms. */
  public boolean isTrivial() {
    return left.equals(right);
  }

  @Override
  public String toString() {
    return left + " = " + right;
  }
}
