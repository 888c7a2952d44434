package termwright.termination.proof;

import java.util.List;
import termwright.rewriting.Step;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * A derivation from a term t to C[tσ], modulo the axioms. It can be repeated for ever.
 *
 * <p>A context is a term in which {@link Step#HOLE} occurs. Terms are canonical, so the context
 * {@code □ + z} is how a rule applies to a part of a sum.
 *
 * @param steps the derivation, of at least one step
 * @param context C
 * @param substitution σ
 */
public record Loop(List<Step> steps, Term context, Substitution substitution) implements Evidence {
  /** Copies the steps. */
  public Loop {
    steps = List.copyOf(steps);
  }

  /** The context with a term in its hole. */
  public static Term fill(Term context, Term term) {
    return Substitution.of(Step.HOLE, term).apply(context);
  }

  /** The term t. */
  public Term start() {
    return steps.get(0).source();
  }

  /** The instance tσ of the start, which the last term contains. */
  public Term recurrence() {
    return substitution.apply(start());
  }
}
