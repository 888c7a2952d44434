package termwright.variants.evaluation;

import java.util.List;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;

/** The answers of a theory in which all terms are equal, and so equal to the least name. */
public record TrivialReasoner(Symbol leastName) implements Reasoner {
  @Override
  public Term normalForm(Term term, Budget budget) {
    return Application.of(leastName);
  }

  @Override
  public boolean equal(Term s, Term t, Budget budget) {
    return true;
  }

  @Override
  public Answers<Variant> variants(Term term, long limit, Budget budget) {
    return Answers.of(List.of(new Variant(normalForm(term, budget), Substitution.EMPTY)), true);
  }

  @Override
  public Answers<Substitution> unifiers(Term s, Term t, long limit, Budget budget) {
    return Answers.of(List.of(Substitution.EMPTY), true);
  }
}
