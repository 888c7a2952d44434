package termwright.orderings.hardness;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import termwright.orderings.Orders;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.term.Application;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Two terms and an instance of KV' that has {@code left > right} exactly if a formula is
 * satisfiable (Theorem 6.1).
 *
 * @param left a summand for each literal, which holds the variables of the clauses that it
 *     satisfies
 * @param right a summand for each atom, which uses up one of its literals, and one for each clause
 * @param order KV', with weights that make the two sides tie
 */
public record MembershipReduction(Term left, Term right, ReductionOrder order) {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol A = Symbol.free("a", 0);
  private static final Symbol C = Symbol.free("c", 0);
  private static final Symbol D = Symbol.free("d", 0);

  /** The comparison for a formula, which must have a clause. */
  public static MembershipReduction of(Cnf formula) {
    int clauses = formula.clauses().size();
    checkArgument(clauses > 0, "the formula has no clause");
    Symbol f = Symbol.free("f", clauses + 1);
    Summands left = new Summands(PLUS).add(Application.of(C));
    Summands right = new Summands(PLUS).add(Application.of(D), 2);
    for (int atom : formula.atoms()) {
      left.add(summand(f, formula, atom, clause -> clause.contains(atom)));
      left.add(summand(f, formula, atom, clause -> clause.contains(-atom)));
      right.add(summand(f, formula, atom, clause -> false));
    }
    for (int j = 1; j <= clauses; j++) {
      right.add(Variable.named("y" + j));
    }
    // Without c and d, the left side weighs 2 * half, and the right side half + clauses.
    long half = formula.atoms().size() * (clauses + 1L);
    Weights weights =
        Weights.of(1, ImmutableMap.of(f, 0L, PLUS, 0L, A, 1L, C, half + clauses + 2, D, half + 1));
    Precedence precedence = Precedence.total(List.of(f, PLUS, A, C, D));
    return new MembershipReduction(left.sum(), right.sum(), Orders.kvPrime(precedence, weights));
  }

  private static Term summand(Symbol f, Cnf formula, int atom, Predicate<List<Integer>> satisfied) {
    List<Term> arguments = new ArrayList<>(List.of(Variable.named("x" + atom)));
    for (List<Integer> clause : formula.clauses()) {
      arguments.add(
          satisfied.test(clause) ? Variable.named("y" + arguments.size()) : Application.of(A));
    }
    return Application.of(f, arguments);
  }
}
