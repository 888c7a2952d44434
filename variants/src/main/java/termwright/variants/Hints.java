package termwright.variants;

import java.util.List;
import termwright.limits.Budget;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.variants.internal.Tuning;

/**
 * What the user suggests of the order, and where to look when that fails.
 *
 * @param named the families that the user has named
 * @param hinted options for ground-total orders with the user's parameters
 * @param directions the statements that the user wrote as rules
 * @param standard the families to try in any case
 */
record Hints(
    List<OrderFamily> named,
    SearchOptions hinted,
    List<Rule> directions,
    List<OrderFamily> standard) {
  /** Orders that shrink terms come first: under them variants have the least room to grow. */
  private static final List<String> STANDARD = List.of("ackbo", "acrpo");

  static Hints of(Problem problem, FvpOptions options) {
    SearchOptions search = options.search().withGroundTotal(true).withUniformWeights(true);
    return new Hints(
        options.families(),
        search.withHints(problem.hints().and(search.hints())),
        problem.statements().stream().filter(Statement::isRule).map(Statement::asRule).toList(),
        OrderFamilies.load().select(STANDARD));
  }

  /** The options without the user's parameters. */
  SearchOptions free() {
    return hinted.withHints(OrderHints.NONE);
  }

  /**
   * The standard family that orients the user's rules, if the first one does not and another does.
   */
  List<OrderFamily> neededForDirections(Problem problem, Budget budget) {
    return standard.stream()
        .filter(
            family ->
                directions.isEmpty()
                    || new Searcher(family, problem.symbols(), hinted)
                            .orient(directions, budget.slice(Tuning.DIRECTION_WORK))
                        instanceof Orientation.Oriented)
        .limit(1)
        .filter(family -> !family.equals(standard.get(0)))
        .toList();
  }

  /** The families to try with the hints; none if there is no hint. */
  List<OrderFamily> hintedFamilies() {
    boolean silent = hinted.hints().isEmpty() && directions.isEmpty();
    return named.isEmpty() && !silent ? standard : named;
  }
}
