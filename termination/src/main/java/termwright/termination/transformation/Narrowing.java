package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.internal.Caps;
import termwright.termination.proof.internal.Position;
import termwright.termination.proof.internal.Syntactic;

/**
 * Takes the first step in a subterm of a pair's right side, in each way. A chain must take such a
 * step before its next pair. Unless rewriting is innermost, the right side must be linear, so that
 * a step inside a variable can be put off.
 *
 * @param position the arguments that lead to the subterm, each counted from 0
 */
public record Narrowing(Rule pair, List<Integer> position) implements Transformation {
  /** Copies the position. */
  public Narrowing {
    position = List.copyOf(position);
  }

  @Override
  public List<Rule> results(Obligation.Pairs goal, Budget budget) {
    Caps caps = new Caps(Goals.plainPairs(goal), budget);
    check(
        caps.isInnermost() || pair.right().isLinear(), "the right side of %s is not linear", pair);
    Term focus = Position.require(pair.right(), position);
    if (caps.isNormal(focus)) {
      check(
          Position.subterm(caps.cap(pair), position).isPresent(),
          "a step may happen above %s",
          focus);
      for (Rule next : goal.pairs()) {
        check(
            !caps.isEdge(pair, next) || needsStep(focus, caps.apart(next).left(), caps, budget),
            "%s may follow without a step in %s",
            next,
            focus);
      }
    }
    List<Rule> results = new ArrayList<>();
    for (List<Integer> inner : Position.ofSymbols(focus, budget)) {
      Application redex = (Application) Position.require(focus, inner);
      for (Rule rule : caps.rulesOf(redex.symbol())) {
        Term right =
            Position.replace(pair.right(), position, Position.replace(focus, inner, rule.right()));
        caps.unifier(pair.left(), redex, rule.left())
            .ifPresent(found -> results.add(found.apply(new Rule(pair.left(), right))));
      }
    }
    return results;
  }

  private boolean needsStep(Term focus, Term next, Caps caps, Budget budget) {
    return Position.subterm(next, position)
        .filter(
            facing ->
                Syntactic.unifier(focus, facing, budget)
                    .filter(
                        found ->
                            caps.hasNormalArguments(found.apply(pair.left()))
                                && caps.hasNormalArguments(found.apply(next)))
                    .isEmpty())
        .isPresent();
  }

  @Override
  public String name() {
    return "narrowing";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("position", Position.written(position));
  }
}
