package termwright.unification;

import java.util.List;
import java.util.function.Predicate;
import termwright.term.Term;

/** Terms whose instances under a unifier must not be rejected. */
record Pruning(List<Term> watched, Predicate<Term> rejected) {
  static final Pruning NONE = new Pruning(List.of(), term -> false);
}
