package termwright.termination.proof;

import java.util.List;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Term;

/** A strict and a weak comparison of terms, by which rules and pairs are removed. */
public sealed interface Decrease permits Projection, ReductionPair {
  /** Whether s &gt; t. */
  boolean greater(Term s, Term t, Budget budget);

  /** Whether s ≥ t. */
  boolean greaterOrEqual(Term s, Term t, Budget budget);

  /** The rules that decrease strictly. */
  default List<Rule> decreasing(List<Rule> rules, Budget budget) {
    return rules.stream().filter(rule -> greater(rule.left(), rule.right(), budget)).toList();
  }
}
