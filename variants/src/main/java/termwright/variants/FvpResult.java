package termwright.variants;

import java.util.List;
import java.util.Optional;
import termwright.completion.Obstacle;
import termwright.orderings.Parameters;
import termwright.term.Equation;
import termwright.variants.narrowing.GrowingFamily;
import termwright.variants.theory.RewriteTheory;

/**
 * How the search for a rewrite theory ended. There is no NO: the property asks for some order, and
 * variants that grow under the orders tried say nothing about the others.
 */
public sealed interface FvpResult {
  /**
   * The theory has the finite variant property.
   *
   * @param method the method that finished
   * @param generated how many rules it made under this order, kept or not
   */
  record Found(RewriteTheory theory, Method method, long generated) implements FvpResult {}

  /**
   * All terms are equal in the theory, which rewrite theories exclude (Theorem 5).
   *
   * @param collapse a consequence of the equations: a variable equals a term that lacks it
   */
  record Trivial(Equation collapse) implements FvpResult {}

  /**
   * No rewrite theory was found.
   *
   * @param reason a phrase for the user
   * @param trials the orders that were tried, the first first
   * @param obstacle what held completion up, if it was tried and found no convergent system
   */
  record Unknown(String reason, List<Trial> trials, Obstacle obstacle) implements FvpResult {
    /** Copies the list. */
    public Unknown {
      trials = List.copyOf(trials);
    }
  }

  /**
   * One order that did not lead to a rewrite theory.
   *
   * @param order the name of its family
   * @param family the variants that keep growing under it, if some were seen
   * @param infinite whether they are proved never to end
   */
  record Trial(
      Method method,
      String order,
      Parameters parameters,
      Optional<GrowingFamily> family,
      boolean infinite) {}
}
