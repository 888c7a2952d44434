package termwright.termination.internal.technique;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.internal.Position;
import termwright.termination.proof.internal.Syntactic;
import termwright.termination.transformation.Rewriting;

/**
 * Rewrites the right sides of pairs to normal form, where rewriting is innermost and the form is
 * near.
 */
public final class RewritingProcessor implements Processor {
  @Override
  public String name() {
    return "rewriting";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<Evidence> process(Obligation goal, Budget budget) {
    Trial trial = new Trial(goal, budget);
    if (!goal.innermost().isEmpty()) {
      ListMultimap<Symbol, Rule> rules = Signatures.byRoot(goal.rules());
      for (Rule pair : goal.allPairs()) {
        if (hasNormalForm(pair, rules, budget)) {
          normalize(pair, rules, trial, budget);
        }
      }
    }
    return trial.result();
  }

  /** The steps are those of {@link #normalize}, so that this technique cannot go on for ever. */
  private static boolean hasNormalForm(Rule pair, ListMultimap<Symbol, Rule> rules, Budget budget) {
    Rule current = pair;
    for (int steps = 0; steps < Tuning.REWRITING_STEPS; steps++) {
      Rewriting step = first(current, rules, budget).orElse(null);
      if (step == null) {
        return true;
      }
      Term redex = Position.require(current.right(), step.position());
      Term contractum =
          Syntactic.matcher(step.rule().left(), redex, budget)
              .orElseThrow()
              .apply(step.rule().right());
      current =
          new Rule(pair.left(), Position.replace(current.right(), step.position(), contractum));
    }
    return false;
  }

  private static void normalize(
      Rule pair, ListMultimap<Symbol, Rule> rules, Trial trial, Budget budget) {
    first(pair, rules, budget)
        .flatMap(trial::propose)
        .filter(trial::takes)
        .ifPresent(step -> normalize(step.replacements().get(0), rules, trial, budget));
  }

  /** The step at the last of the innermost redexes. */
  private static Optional<Rewriting> first(
      Rule pair, ListMultimap<Symbol, Rule> rules, Budget budget) {
    for (List<Integer> place : Lists.reverse(Position.ofSymbols(pair.right(), budget))) {
      Term redex = Position.require(pair.right(), place);
      for (Rule rule : rules.get(root(redex))) {
        if (Syntactic.matcher(rule.left(), redex, budget).isPresent()) {
          return Optional.of(new Rewriting(pair, place, rule));
        }
      }
    }
    return Optional.empty();
  }
}
