package termwright.orientation.circuit.internal.backend;

import java.util.BitSet;
import java.util.Set;
import termwright.limits.Budget;

/** An incremental solver. */
public interface Backend {
  /** Where the clauses go. */
  Clauses clauses();

  /** Solves the clauses under positive assumptions. The unknowns may be taken as rational. */
  Outcome solve(int[] assumptions, Budget budget);

  /** What a backend found. */
  sealed interface Outcome {}

  /** The variables that a solution makes true. */
  record Satisfied(BitSet trueVariables) implements Outcome {}

  /** Assumptions that the clauses refute together. */
  record Refuted(Set<Integer> assumptions) implements Outcome {}

  /** The solver died or gave up. */
  record Failed(String reason) implements Outcome {}
}
