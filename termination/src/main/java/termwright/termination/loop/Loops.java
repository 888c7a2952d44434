package termwright.termination.loop;

import static termwright.rewriting.Step.HOLE;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Variable;
import termwright.termination.proof.Loop;

/** Finds loops. */
public final class Loops {
  private Loops() {}

  /** The loop of a rule with a variable as its left side, or a new variable on its right. */
  public static Optional<Loop> ofIllFormed(List<Rule> rules) {
    return rules.stream().filter(rule -> !rule.isWellFormed()).findFirst().map(Loops::ofIllFormed);
  }

  private static Loop ofIllFormed(Rule rule) {
    if (rule.left() instanceof Variable any) {
      Step step = new Step(HOLE, rule, Substitution.EMPTY);
      return new Loop(List.of(step), HOLE, Substitution.of(any, rule.right()));
    }
    Variable extra =
        Sets.difference(rule.right().variables(), rule.left().variables()).iterator().next();
    Substitution again = Substitution.of(extra, rule.left());
    Place place =
        Place.all(rule.right()).stream()
            .filter(p -> p.term().equals(extra))
            .findFirst()
            .orElseThrow();
    return new Loop(
        List.of(new Step(HOLE, rule, again)), again.apply(place.context()), Substitution.EMPTY);
  }

  /**
   * Searches for a loop of well-formed rules.
   *
   * @param roots the symbols that the looping subterm may have as its root, at each step
   * @return nothing if the search is exhausted, which proves nothing
   * @throws termwright.limits.LimitReached if the budget runs out first
   */
  public static Optional<Loop> search(List<Rule> rules, Set<Symbol> roots, Budget budget) {
    return new LoopSearch(rules, roots, budget).run();
  }
}
