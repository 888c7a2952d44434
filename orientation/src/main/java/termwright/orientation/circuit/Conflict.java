package termwright.orientation.circuit;

import java.util.List;

/**
 * There is no model.
 *
 * @param assumptions some of the assumptions, which cannot hold together; none if the requirements
 *     alone have no model
 */
public record Conflict(List<Formula> assumptions) implements Solution {
  /** Copies the list. */
  public Conflict {
    assumptions = List.copyOf(assumptions);
  }
}
