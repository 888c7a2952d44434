package termwright.cli.frame;

import java.util.Map;
import java.util.function.Function;
import termwright.limits.Budget;

/**
 * One piece of work with a time limit of its own.
 *
 * @param labels the JSON fields that name it, such as {@code file} and {@code order}
 * @param warnings those of its input, which the work may add to
 * @param first whether no item before it has the same input, so that its text shows the warnings
 */
record Item(
    Map<String, String> labels, Warnings warnings, boolean first, Function<Budget, Report> work) {
  /** An item that draws no warnings. */
  Item(Map<String, String> labels, Function<Budget, Report> work) {
    this(labels, new Warnings(message -> {}), true, work);
  }
}
