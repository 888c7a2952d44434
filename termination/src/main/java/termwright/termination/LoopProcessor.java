package termwright.termination;

import com.google.common.collect.Maps;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Symbol;
import termwright.termination.loop.Loops;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/** Searches for a loop through the symbols that the goal's pairs mark, or through any. */
final class LoopProcessor implements Processor {
  @Override
  public Optional<Loop> process(Obligation goal, Budget budget) {
    Set<Symbol> roots = Signatures.byRoot(goal.rules()).keySet();
    if (goal instanceof Obligation.Pairs pairs) {
      Set<Symbol> marks = Signatures.byRoot(pairs.pairs()).keySet();
      roots = Set.copyOf(Maps.filterKeys(pairs.marks(), marks::contains).values());
    }
    return Loops.search(goal.rules(), roots, budget);
  }
}
