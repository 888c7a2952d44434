package termwright.completion;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Term;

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
    /** Each critical pair joins, so the rules are confluent. */
    CONFLUENT,
    /** Each axiom joins, so the rules prove the whole theory. */
    COMPLETE
  }

  /** The first condition that fails, if any does. */
  static Optional<Condition> violation(
      List<Rule> axioms, List<Lemma> lemmas, ReductionOrder order, Budget budget) {
    List<Rule> rules = lemmas.stream().map(Lemma::statement).toList();
    if (!replays(axioms, lemmas, budget)) {
      return Optional.of(Condition.DERIVED);
    }
    for (Rule rule : rules) {
      if (!rule.isWellFormed() || !order.greater(rule.left(), rule.right(), budget)) {
        return Optional.of(Condition.ORIENTED);
      }
    }
    if (!(new Joining(rules, budget).check() instanceof Confluence.Confluent)) {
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

  /** Whether the lemmas follow from the axioms. This takes instantiation and equality alone. */
  static boolean replays(List<Rule> axioms, List<Lemma> lemmas, Budget budget) {
    Set<Rule> proved = new HashSet<>(axioms);
    for (Lemma lemma : Lemma.withPremises(lemmas)) {
      Term start = lemma.proof().left();
      Term reached = start;
      for (Step step : lemma.proof().steps()) {
        budget.spend(1 + reached.depth());
        boolean known = proved.contains(step.rule()) || proved.contains(step.rule().reversed());
        if (!known || !step.source().equals(reached)) {
          return false;
        }
        reached = step.target();
      }
      if (!Renaming.numberingFrom(0).apply(new Rule(start, reached)).equals(lemma.statement())) {
        return false;
      }
      proved.add(lemma.statement());
    }
    return true;
  }
}
