package termwright.cli.experiment.results;

/**
 * One question of an experiment, and one line of its results.
 *
 * @param problem the {@linkplain Source#name name} of the problem
 * @param column the order, or what else stands at the head of this item's column in the report
 */
public record Item(String problem, String column) {
  @Override
  public String toString() {
    return problem + " (" + column + ")";
  }
}
