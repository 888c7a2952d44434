package termwright.termination.transformation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.UsableRules;

/**
 * Removes the rules that no pair can call under innermost rewriting. Their left sides still say
 * what is normal.
 */
public record UnusableRemoval() implements ProofStep {
  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    Set<Rule> unusable = new HashSet<>(goal.rules());
    new UsableRules(Goals.innermostPairs(goal), budget)
        .under((symbol, argument) -> true)
        .forEach(unusable::remove);
    return goal.without(unusable);
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    List<Rule> usable = premises.get(0).rules();
    return new Description(
        "usable-rules",
        Map.of("usable", usable),
        List.of(
            new Sentence(
                usable.isEmpty() ? "These pairs call no rule." : "These pairs call only the rules:",
                usable)),
        /* splits= */ false);
  }
}
