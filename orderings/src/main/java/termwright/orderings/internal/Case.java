package termwright.orderings.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import termwright.orderings.Explanation;
import termwright.term.Term;

/** The outcome of one case of a definition, or of one of its conditions. */
record Case(boolean holds, Supplier<String> reason, List<Explanation> premises) {
  static Case of(boolean holds, Supplier<String> reason) {
    return new Case(holds, reason, List.of());
  }

  /** Argument lists that first differ at an index, where the given comparison decides. */
  static Case lexicographic(int index, Explanation decisive) {
    return new Case(
        decisive.holds(),
        () -> "argument " + (index + 1) + " is the first that differs",
        List.of(decisive));
  }

  /** Puts the name of the case, such as "3(a)", before the reason. */
  Case named(String name) {
    return new Case(holds, () -> "case " + name + ": " + reason.get(), premises);
  }

  /** This outcome, with the words and premises of what had to be settled first. */
  Case after(Case earlier) {
    List<Explanation> all = new ArrayList<>(earlier.premises);
    all.addAll(premises);
    return new Case(holds, () -> earlier.reason.get() + "; " + reason.get(), all);
  }

  Explanation explains(Term s, Term t) {
    return Explanation.of(s, t, holds, reason, premises);
  }
}
