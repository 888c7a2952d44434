package termwright.cli;

import java.util.Set;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orientation.OrderFamilies;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;

/**
 * Loads and links the reader and the searcher on a second core, while the first parses the
 * arguments. Each of the two takes about half of a small run.
 */
final class Preloading {
  private static final Set<String> SEARCHING =
      Set.of("orient", "terminate", "complete", "fvp", "check", "variants", "equal");

  private Preloading() {}

  static void startFor(String command) {
    if (SEARCHING.contains(command) && Runtime.getRuntime().availableProcessors() > 1) {
      DeepStack.threads().newThread(Preloading::orientOneRule).start();
    }
  }

  private static void orientOneRule() {
    Searcher.orient(
        Problems.parse("ac +\nf(x + y) -> f(x) + y"),
        OrderFamilies.load().named("ackbo"),
        SearchOptions.defaults(),
        Budget.unlimited());
  }
}
