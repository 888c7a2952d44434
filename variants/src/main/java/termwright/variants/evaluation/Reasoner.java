package termwright.variants.evaluation;

import termwright.limits.Budget;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * Answers questions about terms in one equational theory. The terms may have symbols that the
 * theory lacks, which are free. Every method throws {@link termwright.limits.LimitReached} when its
 * budget runs out.
 */
public interface Reasoner {
  /** The limit that asks for all answers. */
  long ALL = Long.MAX_VALUE;

  /** The least term that is equal to this one, with its variables read as names. */
  Term normalForm(Term term, Budget budget);

  /** Whether the terms are equal in the theory. */
  boolean equal(Term s, Term t, Budget budget);

  /** The most general variants, or some variants if there are more than {@code limit}. */
  Answers<Variant> variants(Term term, long limit, Budget budget);

  /** The most general unifiers, or some unifiers if there are more than {@code limit}. */
  Answers<Substitution> unifiers(Term s, Term t, long limit, Budget budget);
}
