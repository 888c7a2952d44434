package termwright.cli.frame;

import java.util.Map;
import java.util.function.Function;
import termwright.limits.Budget;

/**
 * One piece of work with a time limit of its own.
 *
 * @param labels the JSON fields that name it, such as {@code file} and {@code order}
 */
record Item(Map<String, String> labels, Function<Budget, Report> work) {}
