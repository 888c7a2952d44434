package termwright.variants.narrowing;

import java.util.List;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RootRule;

/**
 * Folding variant narrowing of given terms. It ends if their own variants are finite, whatever
 * those of other terms are.
 */
public final class TermNarrowing {
  /**
   * Variants with numbered variables.
   *
   * @param rows each has the images of the variables, and then the normal forms of the terms
   * @param complete false if the limit has cut the narrowing short
   */
  public record Variants(List<List<Term>> rows, boolean complete) {}

  private final NarrowingSteps steps;

  /** Prepares the narrowing over these rules, which must terminate. */
  public TermNarrowing(List<Rule> rules) {
    steps = new NarrowingSteps(rules);
  }

  /**
   * The most general variants modulo C and AC of terms with these variables, or more than {@code
   * limit} of them.
   */
  public Variants variants(List<Variable> variables, List<Term> terms, long limit, Budget budget) {
    Term tuple = Application.of(Symbol.free("", terms.size()), terms);
    RootRule start = new RootRule(Symbol.free("", variables.size()), List.copyOf(variables), tuple);
    NarrowingTree tree = new NarrowingTree(steps, List.of(steps.root(start, budget)));
    boolean complete = false;
    while (!complete && tree.size() <= limit) {
      complete = tree.narrowNext(budget) == null;
    }
    return new Variants(
        tree.variants().stream()
            .map(
                rule ->
                    Stream.concat(
                            rule.arguments().stream(),
                            ((Application) rule.result()).arguments().stream())
                        .toList())
            .toList(),
        complete);
  }
}
