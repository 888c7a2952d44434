package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.Signatures.root;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.internal.Caps;
import termwright.termination.proof.internal.Position;
import termwright.termination.proof.internal.Syntactic;

/**
 * Makes rewriting innermost (Thiemann's thesis, Theorem 3.14). The rules are locally confluent, and
 * none applies inside the left side of a pair. The terms of a minimal chain terminate, so they have
 * unique normal forms, and these make a chain too.
 */
public record InnermostSwitch() implements ProofStep {
  /** How many steps from each side a critical pair may need to be joined. */
  public static final int JOINING_STEPS = 3;

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    Obligation.Pairs full = Goals.plainPairs(goal);
    check(goal.innermost().isEmpty() && !goal.rules().isEmpty(), "rewriting is innermost already");
    Caps caps = new Caps(goal, budget);
    full.pairs()
        .forEach(
            pair -> check(caps.criticalPairs(pair).isEmpty(), "a rule overlaps with %s", pair));
    for (Rule rule : goal.rules()) {
      for (Equation peak : caps.criticalPairs(rule)) {
        check(
            peak.left().equals(peak.right())
                || !Collections.disjoint(
                    reducts(peak.left(), caps, budget), reducts(peak.right(), caps, budget)),
            "%s is not joined",
            peak);
      }
    }
    return List.of(
        new Obligation.Pairs(
            full.pairs(),
            List.of(),
            goal.rules(),
            full.marks(),
            goal.rules().stream().map(Rule::left).toList()));
  }

  private static Set<Term> reducts(Term start, Caps caps, Budget budget) {
    Set<Term> reached = new HashSet<>(Set.of(start));
    for (int steps = 0; steps < JOINING_STEPS; steps++) {
      for (Term term : List.copyOf(reached)) {
        for (List<Integer> place : Position.ofSymbols(term, budget)) {
          Term redex = Position.require(term, place);
          for (Rule rule : caps.rulesOf(root(redex))) {
            Syntactic.matcher(rule.left(), redex, budget)
                .ifPresent(
                    found -> reached.add(Position.replace(term, place, found.apply(rule.right()))));
          }
        }
      }
    }
    return reached;
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    return new Description(
        "innermost",
        Map.of(),
        List.of(
            new Sentence(
                "The rules are locally confluent and overlap with no pair, so only innermost chains count.")),
        /* splits= */ false);
  }
}
