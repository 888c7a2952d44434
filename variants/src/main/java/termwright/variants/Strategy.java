package termwright.variants;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.variants.FvpResult.Trial;

/** One method's search through orders, which works in turns. */
interface Strategy {
  /**
   * Spends about this much work, and returns a theory or a collapse if it has found one.
   *
   * @throws termwright.limits.LimitReached if the budget itself runs out
   */
  Optional<FvpResult> takeTurn(long work, Budget budget);

  /** Whether further turns are of no use. */
  boolean isExhausted();

  /** The orders that were tried so far. */
  List<Trial> trials();
}
