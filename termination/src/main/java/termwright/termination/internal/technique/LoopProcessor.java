package termwright.termination.internal.technique;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.loop.Loops;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/** Searches for a loop through the symbols that the goal's pairs mark, or through any. */
public final class LoopProcessor implements Processor {
  private final Obligation given;
  private final boolean commuted;

  /** For the goals of a proof about these rules. */
  public LoopProcessor(List<Rule> rules) {
    given = new Obligation.Rules(rules);
    commuted = Stage.of(given) == Stage.ASSOCIATIVE_RULES;
  }

  @Override
  public String name() {
    return "loops";
  }

  @Override
  public Stage stage() {
    return Stage.PAIRS;
  }

  @Override
  public Optional<Loop> process(Obligation goal, Budget budget) {
    // A loop of the rules that commutation makes says nothing about the given ones.
    return search(commuted ? given : goal, budget);
  }

  private static Optional<Loop> search(Obligation goal, Budget budget) {
    Set<Symbol> roots = Signatures.byRoot(goal.rules()).keySet();
    if (goal instanceof Obligation.Pairs pairs) {
      Set<Symbol> marks = Signatures.byRoot(pairs.pairs()).keySet();
      roots = Set.copyOf(Maps.filterKeys(pairs.marks(), marks::contains).values());
    }
    return Loops.search(goal.rules(), roots, budget);
  }
}
