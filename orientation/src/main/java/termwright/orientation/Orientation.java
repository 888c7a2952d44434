package termwright.orientation;

import java.util.List;
import java.util.Optional;
import termwright.orderings.ReductionOrder;
import termwright.problem.Answer;
import termwright.term.Rule;

/** Whether an order of a family orients some rules. */
public sealed interface Orientation {
  /** YES, NO or MAYBE. */
  default Answer answer() {
    return this instanceof Oriented
        ? Answer.YES
        : this instanceof Unorientable ? Answer.NO : Answer.MAYBE;
  }

  /**
   * There is one.
   *
   * @param order an order whose definition has confirmed every rule
   */
  record Oriented(ReductionOrder order) implements Orientation {}

  /**
   * There is none.
   *
   * @param conflict some of the rules, which cannot be oriented together; none if the family has no
   *     order at all that keeps to the options
   * @param bound the limit within which this is proved, if the family has one
   */
  record Unorientable(List<Rule> conflict, Optional<String> bound) implements Orientation {
    /** Copies the list. */
    public Unorientable {
      conflict = List.copyOf(conflict);
    }
  }

  /**
   * It is not known.
   *
   * @param reason a phrase for the user
   * @param limitReached whether the budget ran out, so that a larger one may help
   */
  record Undecided(String reason, boolean limitReached) implements Orientation {}
}
