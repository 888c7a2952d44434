package termwright.orderings.internal;

import com.google.common.collect.Maps;
import java.util.List;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.Explanation;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Status;
import termwright.orderings.Statuses;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * AC-RPO (Definition 7.2), whose cases are in {@link PathComparison}. Without axioms, and with
 * lexicographic status throughout, it is LPO.
 */
public final class PathOrder implements ReductionOrder {
  private final Precedence precedence;
  private final Statuses statuses;
  private final boolean hasStatuses;
  private final boolean hasSums;

  public PathOrder(Precedence precedence, Statuses statuses, boolean hasStatuses) {
    Signatures.refuseAssociative(precedence.symbols());
    this.precedence = precedence;
    this.statuses = new Statuses(Maps.toMap(precedence.symbols(), statuses::status));
    this.hasStatuses = hasStatuses;
    this.hasSums = precedence.symbols().stream().anyMatch(Symbol::isAc);
    if (hasSums && !precedence.isTotal()) {
      List<Symbol> pair = Precedences.incomparable(precedence);
      throw new InadmissibleException(
          "AC-RPO needs a total precedence, but %s and %s are not comparable"
              .formatted(pair.get(0), pair.get(1)));
    }
  }

  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    // Each recursion step goes to an argument, or to an embedding, which has one symbol less.
    long steps = hasSums ? (long) s.size() + t.size() : (long) s.depth() + t.depth();
    return DeepStack.call(
        (int) Math.min(steps, Integer.MAX_VALUE),
        () -> new PathComparison(precedence, statuses, budget).compare(s, t));
  }

  @Override
  public Parameters parameters() {
    return hasStatuses ? Parameters.of(precedence, statuses) : Parameters.of(precedence);
  }

  /** A free symbol with multiset status leaves {@code f(a, b)} and {@code f(b, a)} incomparable. */
  @Override
  public boolean isGroundTotal() {
    return precedence.isTotal()
        && precedence.symbols().stream()
            .filter(f -> f.axioms() == Axioms.NONE && f.arity() > 1)
            .allMatch(f -> statuses.status(f) == Status.LEX);
  }

  @Override
  public ReductionOrder extendedTo(List<Symbol> symbols) {
    return new PathOrder(
        Precedences.withLowest(precedence, Precedences.unknown(precedence, symbols)),
        statuses,
        hasStatuses);
  }
}
