package termwright.check;

import termwright.termination.TerminationOptions;

/**
 * How to check rules.
 *
 * @param termination how to prove termination; its search options serve the repair too
 * @param persistent whether to narrow until the budget ends, even if variants seem to keep growing
 */
public record CheckOptions(TerminationOptions termination, boolean persistent) {
  /** The default strategy for termination, and an early end where variants keep growing. */
  public static CheckOptions defaults() {
    return new CheckOptions(TerminationOptions.defaults(), false);
  }
}
