package termwright.check;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import termwright.problem.Answer;
import termwright.term.Symbol;
import termwright.variants.narrowing.GrowingFamily;

/** Whether every term has finitely many most general variants under some rules. */
public sealed interface Finiteness {
  /** YES, NO or MAYBE. */
  default Answer answer() {
    return this instanceof Finite
        ? Answer.YES
        : this instanceof Infinite ? Answer.NO : Answer.MAYBE;
  }

  /**
   * The rules are convergent, and narrowing ends.
   *
   * @param counts the number of variants of f(x1, ..., xn), for each f that the user's rules define
   */
  record Finite(Map<Symbol, Integer> counts) implements Finiteness {
    /** Copies the map. */
    public Finite {
      counts = ImmutableMap.copyOf(counts);
    }
  }

  /**
   * No finite set of variants covers this family.
   *
   * @param proof the argument, in a sentence
   */
  record Infinite(GrowingFamily family, String proof) implements Finiteness {}

  /** Narrowing was given up while this family was still growing. That proves nothing. */
  record Growing(GrowingFamily family) implements Finiteness {}

  /**
   * The question is open.
   *
   * @param reason a phrase for the user
   */
  record Unknown(String reason) implements Finiteness {}
}
