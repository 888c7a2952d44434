package termwright.completion;

import termwright.rewriting.Step;
import termwright.term.Equation;
import termwright.term.Term;

/**
 * Two steps from one term, whose redexes overlap.
 *
 * @param outer the step at the root
 * @param inner the step at the root or below it
 */
public record CriticalPair(Step outer, Step inner) {
  /** The term that both steps rewrite. */
  public Term peak() {
    return outer.source();
  }

  /** The results of the two steps. */
  public Equation equation() {
    return new Equation(outer.target(), inner.target());
  }

  @Override
  public String toString() {
    return outer.target() + " <- " + peak() + " -> " + inner.target();
  }
}
