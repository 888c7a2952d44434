package termwright.orderings.internal;

import termwright.orderings.Precedence;
import termwright.term.Symbol;

/**
 * How AC-KBO and AC-RPO compare two sums: cases 3(a,b,c) of Definition 5.1, which are cases
 * 4(a,b,c) of Definition 7.2.
 */
final class SumCases {
  private SumCases() {}

  static Case compare(
      String number, Symbol f, Difference sums, Precedence precedence, Recursion order) {
    Difference notBelow = sums.notBelow(f, precedence);
    if (!notBelow.isEmpty()) {
      return notBelow.decreases(order).named(number + "(a)");
    }
    if (!sums.hasEqualLengths()) {
      return sums.isLonger().named(number + "(b)");
    }
    return sums.below(f, precedence).decreases(order).named(number + "(c)");
  }
}
