package termwright.termination.internal.technique;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.proof.Evidence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;
import termwright.termination.transformation.Uncurrying;

/** Uncurries rules in which one binary symbol applies others to their arguments. */
public record UncurryingProcessor(List<Rule> given) implements Processor {
  @Override
  public String name() {
    return "uncurrying";
  }

  @Override
  public Stage stage() {
    return Stage.RULES;
  }

  @Override
  public Optional<Evidence> process(Obligation goal, Budget budget) {
    Trial trial = new Trial(goal, budget);
    // Its result could be uncurried again and again.
    if (Set.copyOf(given).containsAll(goal.rules())) {
      Signatures.byRoot(goal.rules()).keySet().stream()
          .filter(f -> f.arity() == 2 && applies(f, goal.rules()))
          .findFirst()
          .map(Uncurrying::new)
          .ifPresent(trial::takes);
    }
    return trial.result();
  }

  /** Most rules define the symbol, and the heads that it applies are constants. */
  private static boolean applies(Symbol f, List<Rule> rules) {
    List<Application> calls =
        rules.stream()
            .filter(rule -> rule.left().hasRoot(f))
            .map(rule -> (Application) rule.left())
            .toList();
    return 2 * calls.size() > rules.size()
        && calls.stream()
            .allMatch(call -> head(call, f) instanceof Application head && head.count() == 0);
  }

  private static Term head(Term term, Symbol application) {
    return term instanceof Application call && call.hasRoot(application)
        ? head(call.argument(0), application)
        : term;
  }
}
