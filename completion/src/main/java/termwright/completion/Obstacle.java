package termwright.completion;

import java.util.List;
import termwright.term.Equation;
import termwright.term.Rule;

/**
 * Why a run has not ended in a convergent system. Either list may be empty.
 *
 * @param unorientable the smallest equations that it could not orient
 * @param growing the first members of a family of rules, each derived from the one before and
 *     larger
 */
public record Obstacle(List<Equation> unorientable, List<Rule> growing) {
  /** Nothing is known to be in the way. */
  public static final Obstacle NONE = new Obstacle(List.of(), List.of());

  /** Copies the lists. */
  public Obstacle {
    unorientable = List.copyOf(unorientable);
    growing = List.copyOf(growing);
  }
}
