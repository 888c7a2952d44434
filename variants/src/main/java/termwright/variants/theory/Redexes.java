package termwright.variants.theory;

import java.util.ArrayList;
import java.util.List;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/** What makes a step innermost, for narrowing and for saturation. */
public final class Redexes {
  private Redexes() {}

  /**
   * The arguments whose instances are irreducible wherever an instance of this term is an innermost
   * redex. A variable directly under a sum may stand for many arguments, so it is not among them.
   */
  public static List<Term> termsBelow(Application redex) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < redex.count(); i++) {
      if (!(redex.symbol().isAc() && redex.argument(i) instanceof Variable)) {
        terms.add(redex.argument(i));
      }
    }
    return terms;
  }
}
