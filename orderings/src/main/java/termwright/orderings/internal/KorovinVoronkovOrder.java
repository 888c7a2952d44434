package termwright.orderings.internal;

import java.util.Collection;
import java.util.List;
import termwright.limits.Budget;
import termwright.orderings.OrderPair;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * The order KV of Korovin and Voronkov (Definition 4.7), and its repair KV' (Definition 4.10). Both
 * look first at the weights and roots of a sum's arguments, without recursion. They differ only in
 * the preorder for that look. KV is not closed under contexts, but KV' is and contains it.
 */
public final class KorovinVoronkovOrder extends KnuthBendixOrder {
  private final boolean primed;

  public KorovinVoronkovOrder(Precedence precedence, Scale scale, boolean primed) {
    super(precedence, scale);
    this.primed = primed;
  }

  @Override
  Case compareSums(Symbol f, Difference sums, Recursion order, Budget budget) {
    Difference notBelow = sums.notBelow(f, precedence);
    OrderPair<Collection<Term>> auxiliary =
        new OrderPair<Term>(
                (s, t) -> primed ? atLeastKvPrime(s, t, budget) : equalKv(s, t, budget),
                (s, t) -> greaterKv(s, t, budget))
            .multiset(budget);
    if (auxiliary.greater(notBelow.left(), notBelow.right())) {
      return Case.of(true, () -> notBelow.describe(">kv", true)).named("3(a)");
    }
    // With the strict extension ruled out, the weak one pairs all elements one to one.
    boolean paired = auxiliary.atLeast(notBelow.left(), notBelow.right());
    Case pairing = Case.of(paired, () -> notBelow.describe(primed ? ">=kv'" : "=kv", paired));
    if (!paired) {
      return pairing.after(Case.of(false, () -> notBelow.describe(">kv", false))).named("3");
    }
    return sums.hasEqualLengths()
        ? sums.decreases(order).after(pairing).named("3(c)")
        : sums.isLonger().after(pairing).named("3(b)");
  }

  /** The relation =kv of Definition 4.4. */
  private boolean equalKv(Term s, Term t, Budget budget) {
    if (!s.equals(t) && !haveSameRoot(s, t)) {
      return false;
    }
    Balance balance = scale.balance(s, t, budget);
    return balance.hasEqualVariables() && balance.weightSign() == 0;
  }

  /** The relation >kv of Definition 4.4. */
  private boolean greaterKv(Term s, Term t, Budget budget) {
    return outweighs(s, t, hasGreaterRoot(s, t), budget);
  }

  /** The preorder >=kv' of Definition 4.10. */
  private boolean atLeastKvPrime(Term s, Term t, Budget budget) {
    boolean onTie = !(t instanceof Application) || haveSameRoot(s, t) || hasGreaterRoot(s, t);
    return outweighs(s, t, onTie, budget);
  }

  private boolean outweighs(Term s, Term t, boolean onTie, Budget budget) {
    Balance balance = scale.balance(s, t, budget);
    int sign = balance.weightSign();
    return balance.coversVariables() && (sign > 0 || (sign == 0 && onTie));
  }

  private static boolean haveSameRoot(Term s, Term t) {
    return s instanceof Application left && t.hasRoot(left.symbol());
  }

  private boolean hasGreaterRoot(Term s, Term t) {
    return s instanceof Application left && Difference.isBelow(t, left.symbol(), precedence);
  }

  @Override
  public boolean isGroundTotal() {
    return primed && super.isGroundTotal();
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    List<Symbol> fresh = Precedences.unknown(precedence, symbols);
    return new KorovinVoronkovOrder(
        Precedences.withLowest(precedence, fresh), scale.with(fresh), primed);
  }
}
