package example.wpo;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.term.Application;
import termwright.term.Term;

/**
 * s > t if no variable occurs more often in t than in s, and (1) s is heavier; or they weigh the
 * same and (2a) an argument of s is at least t, or (2b) s is above each argument of t, and its root
 * is (i) greater, or (ii) the same with lexicographically greater arguments.
 */
record Wpo(Precedence precedence, Weights weights) implements ReductionOrder {
  @Override
  public Explanation explain(Term s, Term t, Budget budget) {
    return new Comparison(budget).compare(s, t);
  }

  @Override
  public Parameters parameters() {
    return Parameters.of(precedence, weights);
  }

  /** Remembers each pair of subterms, which keeps the recursion polynomial. */
  private final class Comparison {
    private final Budget budget;
    private final Map<List<Term>, Explanation> known = new HashMap<>();

    Comparison(Budget budget) {
      this.budget = budget;
    }

    Explanation compare(Term s, Term t) {
      if (!known.containsKey(List.of(s, t))) {
        known.put(List.of(s, t), decide(s, t));
      }
      return known.get(List.of(s, t));
    }

    private Explanation decide(Term s, Term t) {
      Multiset<Term> offered = HashMultiset.create();
      Multiset<Term> needed = HashMultiset.create();
      int sign = weigh(s, offered).compareTo(weigh(t, needed));
      if (!Multisets.containsOccurrences(offered, needed)) {
        return because(s, t, false, "the variable condition fails", List.of());
      }
      if (sign != 0) {
        return because(s, t, sign > 0, sign > 0 ? "case 1: heavier" : "lighter", List.of());
      }
      if (s.equals(t) || !(s instanceof Application left)) {
        return because(s, t, false, "no case applies", List.of());
      }
      for (Term si : left.arguments()) {
        if (si.equals(t) || compare(si, t).holds()) {
          return because(s, t, true, "case 2a", si.equals(t) ? List.of() : List.of(compare(si, t)));
        }
      }
      return t instanceof Application right
          ? byRoot(left, right)
          : because(s, t, false, "no case applies", List.of());
    }

    private Explanation byRoot(Application s, Application t) {
      List<Explanation> premises = new ArrayList<>();
      boolean sameRoot = t.hasRoot(s.symbol());
      if (sameRoot) {
        int i = 0;
        while (s.argument(i).equals(t.argument(i))) {
          i++;
        }
        premises.add(compare(s.argument(i), t.argument(i)));
      } else if (!precedence.greater(s.symbol(), t.symbol())) {
        return because(s, t, false, "not " + s.symbol() + " > " + t.symbol(), premises);
      }
      t.arguments().forEach(tj -> premises.add(compare(s, tj)));
      boolean holds = premises.stream().allMatch(Explanation::holds);
      return because(s, t, holds, sameRoot ? "case 2b-ii" : "case 2b-i", premises);
    }

    /** The weight of a term, whose variables it adds to the multiset. */
    private BigInteger weigh(Term term, Multiset<Term> variables) {
      budget.spend();
      if (!(term instanceof Application application)) {
        variables.add(term);
        return weights.w0();
      }
      BigInteger sum = weights.weight(application.symbol());
      for (Term argument : application.arguments()) {
        sum = sum.add(weigh(argument, variables));
      }
      return sum;
    }
  }

  private static Explanation because(
      Term s, Term t, boolean holds, String reason, List<Explanation> premises) {
    return Explanation.of(s, t, holds, () -> reason, premises);
  }
}
