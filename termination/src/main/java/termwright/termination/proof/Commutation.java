package termwright.termination.proof;

import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

/**
 * Makes every associative symbol commutative too. That maps each rewrite step to a rewrite step, so
 * it can only make termination harder.
 */
public record Commutation() implements ProofStep {
  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> rules = InvalidProofException.expect(Obligation.Rules.class, goal).rules();
    return List.of(
        new Obligation.Rules(
            rules.stream().map(r -> new Rule(commute(r.left()), commute(r.right()))).toList()));
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    String text = "It suffices to show termination with the associative symbols commutative too.";
    return new Description(
        "commutation", Map.of(), List.of(new Sentence(text)), /* splits= */ false);
  }

  private static Term commute(Term term) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Symbol symbol = application.symbol();
    return Application.of(
        symbol.axioms() == Axioms.A ? Symbol.ac(symbol.name()) : symbol,
        application.arguments().stream().map(Commutation::commute).toList());
  }
}
