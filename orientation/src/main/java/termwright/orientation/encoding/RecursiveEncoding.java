package termwright.orientation.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import termwright.orientation.Encoding;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.term.Application;
import termwright.term.Term;

/**
 * The base for an order that is defined by recursion on terms, with equality as its preorder. It
 * encodes each pair once, counts the work, and has the usual extensions to arguments.
 */
public abstract class RecursiveEncoding implements Encoding {
  /** Where the formulas are built. */
  protected final Circuit circuit;

  private final Map<List<Term>, Formula> known = new HashMap<>();

  /** An encoding into this circuit. */
  protected RecursiveEncoding(Circuit circuit) {
    this.circuit = circuit;
  }

  /** One step of the definition, for different terms. It recurs through {@link #greater}. */
  protected abstract Formula compare(Application s, Term t);

  @Override
  public final Formula greater(Term s, Term t) {
    circuit.spend();
    if (!(s instanceof Application left) || s.equals(t)) {
      return Formula.FALSE;
    }
    List<Term> pair = List.of(s, t);
    Formula formula = known.get(pair);
    if (formula == null) {
      formula = compare(left, t);
      known.put(pair, formula);
    }
    return formula;
  }

  /** The conjunction over some items, which stops at the first that is plainly false. */
  protected final <T> Formula all(Iterable<T> items, Function<T, Formula> condition) {
    List<Formula> conditions = new ArrayList<>();
    for (T item : items) {
      Formula formula = condition.apply(item);
      if (formula.isFalse()) {
        return formula;
      }
      conditions.add(formula);
    }
    return circuit.and(conditions);
  }

  /** The disjunction over some items, which stops at the first that is plainly true. */
  protected final <T> Formula some(Iterable<T> items, Function<T, Formula> condition) {
    return all(items, item -> condition.apply(item).not()).not();
  }

  /** That the arguments of two different terms with one free root decrease from left to right. */
  protected final Formula lexicographic(Application s, Application t) {
    int position = Remainders.firstDifference(s, t);
    return greater(s.argument(position), t.argument(position));
  }

  /** That the arguments of two terms with one root decrease as multisets. */
  protected final Formula multiset(Application s, Application t) {
    Remainders rest = Remainders.of(s, t);
    return rest.left().isEmpty() ? Formula.FALSE : dominates(rest);
  }

  /** That each term on the right is below one on the left. */
  final Formula dominates(Remainders rest) {
    return all(rest.right().elementSet(), t -> some(rest.left().elementSet(), s -> greater(s, t)));
  }

  /**
   * Cases (a) to (c) for two sums, which Definitions 5.1 and 7.2 share.
   *
   * <p>After cancelling, each argument on the right that is not below the root needs a greater one
   * on the left that is not below it either. If the left has any such argument, that is (a).
   * Otherwise all that remain are below the root, so (c) needs no further conditions on roots.
   */
  final Formula sums(Application s, Application t) {
    Remainders rest = Remainders.of(s, t);
    List<Term> left =
        rest.left().elementSet().stream().filter(Application.class::isInstance).toList();
    Formula covered =
        all(
            rest.right().elementSet(),
            v ->
                circuit.implies(
                    notBelow(v, s), some(left, u -> circuit.and(notBelow(u, s), greater(u, v)))));
    if (covered.isFalse()) {
      return covered;
    }
    return circuit.and(covered, circuit.or(some(left, u -> notBelow(u, s)), byLength(rest)));
  }

  /** Cases (b) and (c): the left sum is longer, or as long and greater as a multiset. */
  final Formula byLength(Remainders rest) {
    int surplus = rest.left().size() - rest.right().size();
    return surplus == 0 ? dominates(rest) : Formula.of(surplus > 0);
  }

  /** That an argument of a sum is a variable, or its root is not below that of the sum. */
  final Formula notBelow(Term argument, Application sum) {
    return argument instanceof Application application
        ? circuit.above(sum.symbol(), application.symbol()).not()
        : Formula.TRUE;
  }
}
