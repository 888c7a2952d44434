package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.internal.Caps;
import termwright.termination.proof.internal.Position;
import termwright.termination.proof.internal.Syntactic;

/**
 * Takes one step in a pair's right side, under innermost rewriting. The rules that the redex can
 * call have only trivial critical pairs, so each of its instances has the same normal form as
 * before.
 *
 * @param position the arguments that lead to the redex, each counted from 0
 */
public record Rewriting(Rule pair, List<Integer> position, Rule rule) implements Transformation {
  /** Copies the position. */
  public Rewriting {
    position = List.copyOf(position);
  }

  @Override
  public List<Rule> results(Obligation.Pairs goal, Budget budget) {
    Term redex = Position.require(pair.right(), position);
    List<Rule> usable =
        new Caps(Goals.innermostPairs(goal), budget).usable(new Rule(pair.left(), redex));
    check(usable.contains(rule), "%s cannot call %s", redex, rule);
    Caps overlaps = new Caps(List.of(), usable, List.of(), budget);
    for (Rule outer : usable) {
      overlaps
          .criticalPairs(outer)
          .forEach(
              peak ->
                  check(peak.left().equals(peak.right()), "%s overlaps with another rule", outer));
    }
    Optional<Substitution> matcher = Syntactic.matcher(rule.left(), redex, budget);
    check(matcher.isPresent(), "%s does not apply to %s", rule, redex);
    return List.of(
        new Rule(
            pair.left(),
            Position.replace(pair.right(), position, matcher.orElseThrow().apply(rule.right()))));
  }

  @Override
  public String name() {
    return "rewriting";
  }

  @Override
  public Map<String, Object> fields() {
    return ImmutableMap.of("position", Position.written(position), "rule", rule);
  }
}
