package termwright.termination;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;

/**
 * How to prove termination.
 *
 * @param order the one family to use, with dependency pairs, filters and usable rules; or none, for
 *     the default strategy
 * @param search the solver, and the bounds of the search for orders
 * @param threads how many techniques run at once, which never changes the result
 * @param certifiable whether to take only the steps that a certificate in CPF can have
 * @param techniques what the search uses, unless an order is given
 */
public record TerminationOptions(
    Optional<OrderFamily> order,
    SearchOptions search,
    int threads,
    boolean certifiable,
    Techniques techniques) {
  /** Refuses fewer than one thread. */
  public TerminationOptions {
    checkArgument(threads > 0, "at least one thread is needed");
  }

  /** Options for the built-in strategy, in which each NO is a loop. */
  public TerminationOptions(
      Optional<OrderFamily> order, SearchOptions search, int threads, boolean certifiable) {
    this(order, search, threads, certifiable, Techniques.WITHOUT_AUTOMATA);
  }

  /** Options for a proof that needs no certificate. */
  public TerminationOptions(Optional<OrderFamily> order, SearchOptions search, int threads) {
    this(order, search, threads, false);
  }

  /** The default strategy, on all cores. */
  public static TerminationOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new TerminationOptions(Optional.empty(), SearchOptions.defaults(), cores);
  }

  /** These options with only one family of orders. */
  public TerminationOptions withOrder(OrderFamily family) {
    return new TerminationOptions(Optional.of(family), search, threads, certifiable, techniques);
  }

  /** These options with other options for the search. */
  public TerminationOptions withSearch(SearchOptions options) {
    return new TerminationOptions(order, options, threads, certifiable, techniques);
  }

  /** These options with another number of threads. */
  public TerminationOptions withThreads(int count) {
    return new TerminationOptions(order, search, count, certifiable, techniques);
  }

  /** These options with another {@link #certifiable()}. */
  public TerminationOptions withCertifiable(boolean value) {
    return new TerminationOptions(order, search, threads, value, techniques);
  }

  /** These options with other techniques. */
  public TerminationOptions withTechniques(Techniques chosen) {
    return new TerminationOptions(order, search, threads, certifiable, chosen);
  }
}
