package termwright.termination.transformation;

import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.termination.proof.Obligation;

/**
 * A way to replace one pair, after Giesl, Thiemann, Schneider-Kamp and Falke, <i>Mechanizing and
 * improving dependency pairs</i>, with the conditions of Thiemann's thesis, <i>The DP framework for
 * proving termination of term rewriting</i>. Each keeps minimal chains.
 */
public sealed interface Transformation permits Narrowing, Rewriting, Instantiation {
  /** The pair that goes. */
  Rule pair();

  /**
   * The pairs that take its place, in variables of no meaning.
   *
   * @throws termwright.termination.proof.InvalidProofException if a side condition fails
   */
  List<Rule> results(Obligation.Pairs goal, Budget budget);

  /** The kind of step, such as {@code narrowing}. */
  String name();

  /** What was chosen besides the pair, as the fields of a description. */
  Map<String, Object> fields();
}
