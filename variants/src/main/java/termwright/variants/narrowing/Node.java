package termwright.variants.narrowing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.variants.theory.RootRule;

/** A node of the narrowing tree: a variant of {@code f(x1, ..., xn)}, and how it was reached. */
final class Node {
  final RootRule rule;
  final List<Term> terms;
  final int size;
  final @Nullable Node parent;

  /** The rule of the system that narrowed the parent to this variant. */
  final @Nullable Rule step;

  /** How often {@link #step} was used on the way here. */
  final int repeats;

  /** Whether a more general variant has taken its place. */
  boolean folded;

  Node(RootRule rule, @Nullable Node parent, @Nullable Rule step) {
    this.rule = rule;
    this.terms = rule.terms();
    this.size = rule.arguments().stream().mapToInt(Term::size).sum();
    this.parent = parent;
    this.step = step;
    this.repeats = step == null ? 0 : 1 + uses(step, parent);
  }

  private static int uses(Rule step, @Nullable Node last) {
    for (Node node = last; node != null; node = node.parent) {
      if (step.equals(node.step)) {
        return node.repeats;
      }
    }
    return 0;
  }
}
