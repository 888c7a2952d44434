package termwright.orderings.internal;

import java.util.ArrayList;
import java.util.List;
import termwright.orderings.Explanation;
import termwright.term.Term;

/**
 * The quantifiers of the definitions. Each returns the comparisons that justify its outcome, and
 * the last of them tells the outcome.
 */
final class Attempts {
  private Attempts() {}

  /** "Some candidate is greater than t": one comparison that holds, or all of them failing. */
  static List<Explanation> untilOneHolds(Iterable<Term> candidates, Term t, Recursion order) {
    List<Explanation> failures = new ArrayList<>();
    for (Term candidate : candidates) {
      Explanation attempt = order.compare(candidate, t);
      if (attempt.holds()) {
        return List.of(attempt);
      }
      failures.add(attempt);
    }
    return failures;
  }

  /** "s is greater than every target": one comparison that fails, or all of them holding. */
  static List<Explanation> untilOneFails(Term s, Iterable<Term> targets, Recursion order) {
    List<Explanation> successes = new ArrayList<>();
    for (Term target : targets) {
      Explanation attempt = order.compare(s, target);
      if (!attempt.holds()) {
        return List.of(attempt);
      }
      successes.add(attempt);
    }
    return successes;
  }

  static boolean succeeded(List<Explanation> untilOneHolds) {
    return !untilOneHolds.isEmpty() && untilOneHolds.get(0).holds();
  }

  static boolean failed(List<Explanation> untilOneFails) {
    return !untilOneFails.isEmpty() && !untilOneFails.get(0).holds();
  }
}
