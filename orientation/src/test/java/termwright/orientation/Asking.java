package termwright.orientation;

import java.util.List;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

/** Short ways for tests to ask the searcher. */
final class Asking {
  static final OrderFamilies FAMILIES = OrderFamilies.load();
  static final List<OrderFamily> SIX = FAMILIES.select(List.of("all"));

  private Asking() {}

  static Problem example(String name) {
    return Problems.read(Prerequisites.example(name + ".tw"));
  }

  static Orientation orient(Problem problem, String order) {
    return orient(problem, order, SearchOptions.defaults());
  }

  static Orientation orient(Problem problem, String order, SearchOptions options) {
    return Searcher.orient(problem, FAMILIES.named(order), options, Budget.ofWork(200_000_000));
  }
}
