package termwright.orientation.encoding;

import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Linear;

/**
 * A weight or a variable coefficient, as a linear expression that may have unknowns for products. A
 * comparison needs each product to be right in one direction only.
 *
 * @param notOver that the expression is at most the true value
 * @param notUnder that it is at least the true value
 */
record Amount(Linear value, Formula notOver, Formula notUnder) {
  static final Amount ZERO = exactly(Linear.ZERO);

  static Amount exactly(Linear value) {
    return new Amount(value, Formula.TRUE, Formula.TRUE);
  }

  Amount plus(long times, Amount other, Circuit circuit) {
    return new Amount(
        value.plus(times, other.value),
        circuit.and(notOver, other.notOver),
        circuit.and(notUnder, other.notUnder));
  }

  /** That this amount is at least the other plus a margin. */
  Formula exceeds(Amount other, long margin, Circuit circuit) {
    Formula comparison = circuit.atLeast(value, other.value.plus(Linear.of(margin)));
    // What holds for all values of the unknowns holds for the true ones.
    return comparison.isTrue() ? comparison : circuit.and(comparison, notOver, other.notUnder);
  }
}
