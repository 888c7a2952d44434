package termwright.orderings.internal;

import java.util.function.Supplier;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * What Definitions 3.1, 4.7, 4.10, 5.1 and 8.1 share: s > t if no variable counts more in t than in
 * s, and either w(s) > w(t), or w(s) = w(t) and one of these holds:
 *
 * <ol start="0">
 *   <li>s = f(...f(t)...) and t is a variable;
 *   <li>the root of s is above the root of t;
 *   <li>the roots are the same, not AC, and the arguments decrease: lexicographically, or as
 *       multisets if the root is commutative;
 *   <li>the roots are the same AC symbol, and {@link #compareSums}, in which the orders differ.
 * </ol>
 *
 * <p>Where two terms first differ in one pair of arguments, that pair is compared first and its
 * {@link Balance} is carried upwards. So each subterm is weighed once, and plain KBO takes linear
 * time.
 */
abstract class KnuthBendixOrder implements ReductionOrder {
  final Precedence precedence;
  final Scale scale;

  KnuthBendixOrder(Precedence precedence, Scale scale) {
    Signatures.refuseAssociative(precedence.symbols());
    scale.requireAdmissible(precedence);
    this.precedence = precedence;
    this.scale = scale;
  }

  /** Case 3, for two different sums of equal weight with the root f. */
  abstract Case compareSums(Symbol f, Difference sums, Recursion order, Budget budget);

  @Override
  public final Explanation explain(Term s, Term t, Budget budget) {
    return DeepStack.call(Math.max(s.depth(), t.depth()), () -> compare(s, t, budget));
  }

  private Explanation compare(Term s, Term t, Budget budget) {
    return scale.withBalance(budget, balance -> compare(s, t, balance));
  }

  /** Takes an empty balance, and leaves in it that of s minus t. */
  private Explanation compare(Term s, Term t, Balance balance) {
    if (s.equals(t)) {
      return Case.of(false, () -> "the terms are equal").explains(s, t);
    }
    if (s instanceof Application left
        && t instanceof Application right
        && t.hasRoot(left.symbol())) {
      return left.symbol().axioms() == Axioms.NONE
          ? compareLists(left, right, balance)
          : compareMultisets(left, right, balance);
    }
    balance.add(s, 1);
    balance.add(t, -1);
    return decide(s, t, balance, () -> compareRoots(s, t));
  }

  /** Cases 0 and 1. Only {@code f(...f(x)...)} contains x and weighs as little as x. */
  private Case compareRoots(Term s, Term t) {
    if (!(s instanceof Application left)) {
      return Case.of(false, () -> "a variable is greater than nothing");
    }
    if (!(t instanceof Application right)) {
      return Case.of(true, () -> "only " + left.symbol() + " is applied to " + t).named("0");
    }
    boolean above = precedence.greater(left.symbol(), right.symbol());
    return Case.of(above, () -> (above ? "" : "not ") + left.symbol() + " > " + right.symbol())
        .named("1");
  }

  /** Case 2 for a free root. */
  private Explanation compareLists(Application s, Application t, Balance balance) {
    int first = Difference.firstPosition(s, t);
    Explanation inner = compare(s.argument(first), t.argument(first), balance);
    scaleBy(s.symbol(), first, balance);
    for (int i = first + 1; i < s.count(); i++) {
      int coefficient = scale.coefficients().coefficient(s.symbol(), i);
      balance.add(s.argument(i), coefficient);
      balance.add(t.argument(i), -coefficient);
    }
    return decide(s, t, balance, () -> Case.lexicographic(first, inner).named("2"));
  }

  /** Case 2 for a commutative root, and case 3. */
  private Explanation compareMultisets(Application s, Application t, Balance balance) {
    Difference arguments = Difference.of(s, t);
    Recursion order = weigh(s, t, arguments, balance);
    return decide(
        s,
        t,
        balance,
        () ->
            s.symbol().isAc()
                ? compareSums(s.symbol(), arguments, order, balance.budget)
                : arguments.decreases(order).named("2"));
  }

  /** Fills the balance, and returns the order to use on the arguments that differ. */
  private Recursion weigh(Application s, Application t, Difference arguments, Balance balance) {
    if (arguments.left().size() == 1 && arguments.right().size() == 1) {
      Explanation only =
          compare(arguments.left().iterator().next(), arguments.right().iterator().next(), balance);
      scaleBy(s.symbol(), 0, balance);
      return (left, right) -> only;
    }
    balance.add(s, 1);
    balance.add(t, -1);
    return (left, right) -> compare(left, right, balance.budget);
  }

  private void scaleBy(Symbol f, int argument, Balance balance) {
    balance.budget.spend();
    int coefficient = scale.coefficients().coefficient(f, argument);
    if (coefficient != 1) {
      balance.scale(coefficient);
    }
  }

  /** The variable condition, then the weights, then the case that applies to equal weights. */
  private Explanation decide(Term s, Term t, Balance balance, Supplier<Case> onEqualWeights) {
    if (!balance.coversVariables()) {
      return Case.of(false, () -> scale.describeDeficit(s, t)).explains(s, t);
    }
    int sign = balance.weightSign();
    if (sign != 0) {
      String relation = sign > 0 ? " > " : " < ";
      return Case.of(sign > 0, () -> "weight " + scale.weight(s) + relation + scale.weight(t))
          .explains(s, t);
    }
    return onEqualWeights
        .get()
        .after(Case.of(true, () -> "both weigh " + scale.weight(s)))
        .explains(s, t);
  }

  @Override
  public Parameters parameters() {
    return Parameters.of(precedence, scale.weights());
  }

  /** Theorems 4.2 and 5.12. */
  @Override
  public boolean isGroundTotal() {
    return precedence.isTotal();
  }
}
