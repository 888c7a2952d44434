package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.transformation.internal.Uncurried;

/**
 * Gives symbols the arguments that a binary symbol of application passes to them, after Hirokawa,
 * Middeldorp and Zankl, <i>Uncurrying for termination</i>, and Sternagel and Thiemann,
 * <i>Generalized and formalized uncurrying</i>. No left side may apply a variable.
 */
public record Uncurrying(Symbol application) implements ProofStep {
  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> rules = InvalidProofException.expect(Obligation.Rules.class, goal).rules();
    check(
        goal.isPlain() && application.arity() == 2 && rules.stream().allMatch(Rule::isWellFormed),
        "the rules cannot be uncurried");
    return List.of(new Obligation.Rules(new Uncurried(application, rules, budget).rules()));
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    return new Description(
        "uncurrying",
        Map.of("application", application),
        List.of(new Sentence("The symbol " + application + " is uncurried.")),
        /* splits= */ true);
  }
}
