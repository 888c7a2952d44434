package termwright.completion.internal.run;

import java.util.List;
import java.util.Optional;
import termwright.completion.Confluence;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.lemma.Replay;
import termwright.completion.internal.overlap.Joining;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;

/**
 * Decides whether what a run proposes is so. It knows nothing of the search: not its queue, its
 * redundancy criteria, or the orders that it went through.
 */
final class FinalCheck {
  private FinalCheck() {}

  /**
   * The conditions for a convergent system of the axioms, in the order in which they are checked.
   */
  enum Condition {
    /** Each rule's derivation replays, so the rules prove nothing but the theory. */
    DERIVED,
    /** The order orients each rule, so the rules terminate. */
    ORIENTED,
    /** No step raises the sort of a term, so the critical pairs are all that can diverge. */
    SORT_DECREASING,
    /** Each critical pair joins, so the rules are confluent. */
    CONFLUENT,
    /** Each axiom joins, so the rules prove the whole theory. */
    COMPLETE
  }

  /** The first condition that fails, if any does. */
  static Optional<Condition> violation(
      Problem problem, List<Lemma> lemmas, ReductionOrder order, Budget budget) {
    List<Rule> axioms = problem.rules();
    List<Rule> rules = lemmas.stream().map(Lemma::statement).toList();
    if (!Replay.succeeds(axioms, lemmas, budget)) {
      return Optional.of(Condition.DERIVED);
    }
    for (Rule rule : rules) {
      if (!rule.isWellFormed() || !order.greater(rule.left(), rule.right(), budget)) {
        return Optional.of(Condition.ORIENTED);
      }
      if (!problem.sorts().isDecreasing(rule, budget)) {
        return Optional.of(Condition.SORT_DECREASING);
      }
    }
    if (!(new Joining(rules, problem.scope(), budget).check() instanceof Confluence.Confluent)) {
      return Optional.of(Condition.CONFLUENT);
    }
    Rewriter rewriter = Rewriter.of(rules);
    for (Rule axiom : axioms) {
      if (!rewriter
          .normalize(axiom.left(), budget)
          .equals(rewriter.normalize(axiom.right(), budget))) {
        return Optional.of(Condition.COMPLETE);
      }
    }
    return Optional.empty();
  }
}
