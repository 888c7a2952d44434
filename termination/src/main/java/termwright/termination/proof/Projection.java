package termwright.termination.proof;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.HashSet;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Maps a term to a multiset of its subterms: a chosen symbol gives way to the projections of some
 * of its arguments. Terms are compared by the multiset extension of "has the proper subterm".
 *
 * @param positions for each chosen symbol its arguments, counted from 0; a commutative symbol that
 *     is chosen gives way to all of them
 */
public record Projection(ImmutableSetMultimap<Symbol, Integer> positions) implements Decrease {
  /** Refuses a position that does not exist, since a projection must not be empty. */
  public Projection {
    positions.forEach(
        (f, i) ->
            InvalidProofException.check(i >= 0 && i < f.arity(), "%s has no such argument", f));
  }

  @Override
  public boolean greater(Term s, Term t, Budget budget) {
    return greaterOrEqual(s, t, budget) && !project(s, budget).equals(project(t, budget));
  }

  @Override
  public boolean greaterOrEqual(Term s, Term t, Budget budget) {
    Multiset<Term> left = project(s, budget);
    Multiset<Term> right = project(t, budget);
    Set<Term> covered = new HashSet<>();
    for (Term larger : Multisets.difference(left, right).elementSet()) {
      covered.addAll(larger.subterms());
    }
    budget.spend(covered.size());
    return covered.containsAll(Multisets.difference(right, left).elementSet());
  }

  private Multiset<Term> project(Term term, Budget budget) {
    Multiset<Term> projection = HashMultiset.create();
    add(term, projection, budget);
    return projection;
  }

  private void add(Term term, Multiset<Term> projection, Budget budget) {
    budget.spend();
    if (!(term instanceof Application t) || !positions.containsKey(t.symbol())) {
      projection.add(term);
    } else if (t.symbol().axioms().isCommutative()) {
      t.arguments().forEach(argument -> add(argument, projection, budget));
    } else {
      positions.get(t.symbol()).forEach(i -> add(t.argument(i), projection, budget));
    }
  }
}
