package termwright.completion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.proof.Proof;

/**
 * The reduction order of a terminating system: s is greater than t if s rewrites to t in one or
 * more steps. It serves systems that no order of a family orients.
 */
public final class RewriteOrder implements ReductionOrder {
  /** What stands in place of the name of a family. */
  public static final String NAME = "termination";

  private final Rewriter rewriter;
  private final Proof proof;

  /** The order of well-formed rules. The caller vouches that the checker takes their proof. */
  public RewriteOrder(List<Rule> rules, Proof proof) {
    this.rewriter = Rewriter.of(rules);
    this.proof = proof;
  }

  /** Why the rules terminate. */
  public Proof proof() {
    return proof;
  }

  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    boolean holds = reaches(s, t, budget);
    return Explanation.of(
        s, t, holds, () -> holds ? "by rewriting" : "no rewriting leads there", List.of());
  }

  private boolean reaches(Term s, Term t, Budget budget) {
    Set<Term> reached = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(s));
    while (!pending.isEmpty() && !reached.contains(t)) {
      rewriter.steps(pending.remove(), budget).stream()
          .map(Step::target)
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached.contains(t);
  }

  @Override
  public Parameters parameters() {
    return Parameters.of();
  }
}
