package termwright.rewriting;

import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * An instance of a rule, in a context. Both ends follow by instantiation alone, so every value of
 * this type is a valid step, and a derivation replays if each source is the target before it.
 *
 * @param context a term with the {@link #HOLE} at each place that is rewritten: one place, unless
 *     copies of one redex go at once. An extension is a part of it, as {@code b} in {@code HOLE +
 *     b}.
 */
public record Step(Term context, Rule rule, Substitution substitution) {
  /** The variable that marks the place of the redex. No file can name it. */
  public static final Variable HOLE = Variable.named("\0");

  /** The term before the step. */
  public Term source() {
    return fill(rule.left());
  }

  /** The term after the step. */
  public Term target() {
    return fill(rule.right());
  }

  /** The step from the target to the source, by the reversed rule. */
  public Step backwards() {
    return new Step(context, rule.reversed(), substitution);
  }

  private Term fill(Term side) {
    return Substitution.of(HOLE, substitution.apply(side)).apply(context);
  }

  @Override
  public String toString() {
    return source() + " -> " + target();
  }
}
