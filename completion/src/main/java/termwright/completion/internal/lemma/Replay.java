package termwright.completion.internal.lemma;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.limits.Budget;
import termwright.rewriting.Step;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Term;

/** Checks derivations. It knows nothing of the search that recorded them. */
public final class Replay {
  private Replay() {}

  /**
   * Whether the lemmas follow from the axioms. This takes instantiation, sorts and equality alone.
   */
  public static boolean succeeds(List<Rule> axioms, Collection<Lemma> lemmas, Budget budget) {
    Set<Rule> proved = new HashSet<>(axioms);
    for (Lemma lemma : Lemma.withPremises(lemmas)) {
      Term start = lemma.proof().left();
      Term reached = start;
      for (Step step : lemma.proof().steps()) {
        budget.spend(1 + reached.depth());
        boolean known = proved.contains(step.rule()) || proved.contains(step.rule().reversed());
        if (!known || !step.substitution().isWellSorted() || !step.source().equals(reached)) {
          return false;
        }
        reached = step.target();
      }
      if (!Renaming.numberingFrom(0).apply(new Rule(start, reached)).equals(lemma.statement())) {
        return false;
      }
      proved.add(lemma.statement());
    }
    return true;
  }
}
