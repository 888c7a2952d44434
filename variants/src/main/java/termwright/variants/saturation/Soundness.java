package termwright.variants.saturation;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.lemma.Replay;
import termwright.limits.Budget;
import termwright.term.Equation;
import termwright.term.Rule;

/**
 * Checks that what saturation has found follows from the equations. It knows nothing of overlaps,
 * of the order, or of the rules that simplify.
 */
final class Soundness {
  private Soundness() {}

  /** Whether each rule is an instance of its lemma, and the lemmas' derivations replay. */
  static boolean holds(List<Equation> axioms, Map<Rule, Lemma> claims, Budget budget) {
    return claims.entrySet().stream()
            .allMatch(claim -> claim.getValue().matcher(claim.getKey(), budget).isPresent())
        && Replay.succeeds(Lists.transform(axioms, Equation::asRule), claims.values(), budget);
  }
}
