package termwright.termination.internal.technique;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.Processor;
import termwright.termination.Stage;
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
    Set<Symbol> roots = Signatures.byRoot(given.rules()).keySet();
    // A loop of the rules that commutation or uncurrying makes says nothing about the given ones.
    if (commuted || !Set.copyOf(given.rules()).containsAll(goal.rules())) {
      return Loops.search(given.rules(), roots, budget);
    }
    Obligation.Pairs pairs = (Obligation.Pairs) goal;
    Set<Symbol> marks = Signatures.byRoot(pairs.pairs()).keySet();
    Set<Symbol> marked = Set.copyOf(Maps.filterKeys(pairs.marks(), marks::contains).values());
    // Under innermost rewriting, the rules that the pairs come from may be gone.
    return Loops.search(
        goal.innermost().isEmpty() ? goal.rules() : given.rules(),
        roots.containsAll(marked) ? marked : roots,
        budget);
  }
}
