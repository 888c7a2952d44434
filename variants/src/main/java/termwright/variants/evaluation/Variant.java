package termwright.variants.evaluation;

import termwright.term.Substitution;
import termwright.term.Term;

/** A variant of a term t: in the theory, t under the substitution equals {@code term}. */
public record Variant(Term term, Substitution substitution) {
  @Override
  public String toString() {
    return term + "  with " + substitution;
  }
}
