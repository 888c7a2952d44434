package termwright.orderings.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Precedence;
import termwright.orderings.Status;
import termwright.orderings.Statuses;
import termwright.term.Application;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * One comparison in AC-RPO (Definition 7.2). s = f(s1, ..., sn) > t if
 *
 * <ol start="0">
 *   <li>some si is at least t; or
 *   <li>t = g(t1, ..., tm) with f > g, and s > tj for all j; or
 *   <li>t = f(t1, ..., tn), f is not AC, s > tj for all j, and the arguments decrease by the status
 *       of f, which is (a) lexicographic or (b) multiset; or
 *   <li>t has the AC root f, and some embedding of s is at least t; or
 *   <li>t has the AC root f, s is greater than every embedding of t, and {@link SumCases}.
 * </ol>
 *
 * <p>Cases that transitivity makes redundant are not tried. Without AC symbols, each pair of
 * positions is then compared at most once. Sums have exponentially many embeddings (Example 7.6),
 * so their comparisons are remembered.
 */
final class PathComparison implements Recursion {
  /** From this many shared arguments that embed on, it pays to try without them first. */
  private static final int MANY_SHARED = 3;

  private final Precedence precedence;
  private final Statuses statuses;
  private final Budget budget;
  private final Map<List<Term>, Explanation> comparedSums = new HashMap<>();

  PathComparison(Precedence precedence, Statuses statuses, Budget budget) {
    this.precedence = precedence;
    this.statuses = statuses;
    this.budget = budget;
  }

  @Override
  public Explanation compare(Term s, Term t) {
    budget.spend();
    if (s.equals(t)) {
      return Case.of(false, () -> "the terms are equal").explains(s, t);
    }
    if (!(s instanceof Application left)) {
      return Case.of(false, () -> "a variable is greater than nothing").explains(s, t);
    }
    if (!(t instanceof Application right)) {
      boolean occurs = occurs(t, s);
      return Case.of(occurs, () -> t + (occurs ? " occurs" : " does not occur") + " on the left")
          .named("0")
          .explains(s, t);
    }
    Symbol f = left.symbol();
    // The precedence is asked first, since it also rejects symbols outside the signature.
    if (precedence.greater(f, right.symbol())) {
      return exceedsAll(s, entries(right, 0), Case.of(true, () -> f + " > " + right.symbol()))
          .named("1")
          .explains(s, t);
    }
    if (!t.hasRoot(f)) {
      Case byArgument = someArgumentReaches(left, 0, t);
      Case byRoot = Case.of(false, () -> "not " + f + " > " + right.symbol()).named("1");
      return (byArgument.holds() ? byArgument : byArgument.after(byRoot)).explains(s, t);
    }
    if (f.isAc()) {
      return rememberedSums(left, right);
    }
    return statuses.status(f) == Status.LEX
        ? compareLists(left, right).explains(s, t)
        : Difference.of(left, right).decreases(this).named("2(b)").explains(s, t);
  }

  /** Case 2(a). Up to the first difference, the arguments of t are below s anyway. */
  private Case compareLists(Application s, Application t) {
    int first = Difference.firstPosition(s, t);
    Case lists = Case.lexicographic(first, compare(s.argument(first), t.argument(first)));
    if (lists.holds()) {
      return exceedsAll(s, entries(t, first + 1), lists).named("2(a)");
    }
    Case byArgument = someArgumentReaches(s, first + 1, t);
    return byArgument.holds() ? byArgument : byArgument.after(lists.named("2(a)"));
  }

  private Explanation rememberedSums(Application s, Application t) {
    List<Term> key = List.of(s, t);
    Explanation known = comparedSums.get(key);
    if (known == null) {
      budget.spend(s.count() + t.count());
      Difference sums = Difference.of(s, t);
      known = shortcut(s, t, sums).orElseGet(() -> compareSums(s, t, sums)).explains(s, t);
      comparedSums.put(key, known);
    }
    return known;
  }

  /** Cases 4, 0 and 3, the cheapest first. */
  private Case compareSums(Application s, Application t, Difference sums) {
    Case multisets = SumCases.compare("4", s.symbol(), sums, precedence, this);
    if (multisets.holds()) {
      // If s is not above an embedding of t, then by no other case is it above t.
      return exceedsAll(s, embeddings(t), multisets);
    }
    Case byArgument = someArgumentReaches(s, 0, t);
    if (byArgument.holds()) {
      return byArgument;
    }
    Case byEmbedding = someReaches("embedding", embeddings(s), t).named("3");
    return byEmbedding.holds() ? byEmbedding : byEmbedding.after(byArgument).after(multisets);
  }

  /** Answers that follow from the laws of the order, and save a walk through all embeddings. */
  private Optional<Case> shortcut(Application s, Application t, Difference sums) {
    if (sums.right().isEmpty()) {
      return Optional.of(
          Case.of(true, () -> "the right side is a part of the left sum").named("0"));
    }
    if (sums.left().isEmpty()) {
      return Optional.of(Case.of(false, () -> "the left side is a part of the right sum"));
    }
    if (!t.isGround()) {
      budget.spend(Math.min(s.size(), 1 << 20));
      if (!s.variables().containsAll(t.variables())) {
        return Optional.of(
            Case.of(false, () -> "the right side has a variable that the left lacks"));
      }
    }
    Term u = sum(s.symbol(), sums.left());
    Term v = sum(s.symbol(), sums.right());
    if (embeddable(s.symbol(), s) - embeddable(s.symbol(), u) < MANY_SHARED) {
      return Optional.empty();
    }
    Explanation forward = compare(u, v);
    Explanation either = forward.holds() ? forward : compare(v, u);
    return either.holds()
        ? Optional.of(
            new Case(
                forward.holds(),
                () -> "closure under contexts: the sums share all other arguments",
                List.of(either)))
        : Optional.empty();
  }

  /** Case 0, for the arguments from an index on. */
  private Case someArgumentReaches(Application s, int from, Term t) {
    return someReaches("argument", entries(s, from), t).named("0");
  }

  private Case someReaches(String kind, Iterable<Term> candidates, Term t) {
    if (Iterables.contains(candidates, t)) {
      return Case.of(true, () -> "the right side is an " + kind + " of the left");
    }
    List<Explanation> attempts = Attempts.untilOneHolds(candidates, t, this);
    boolean found = Attempts.succeeded(attempts);
    return new Case(
        found, () -> (found ? "an " : "no ") + kind + " is at least the right side", attempts);
  }

  /** Adds the side condition of cases 1, 2 and 4 to their main condition, which holds. */
  private Case exceedsAll(Term s, Iterable<Term> targets, Case main) {
    List<Explanation> attempts = Attempts.untilOneFails(s, targets, this);
    if (Attempts.failed(attempts)) {
      return new Case(false, () -> main.reason().get() + ", but a side condition fails", attempts);
    }
    List<Explanation> premises = new ArrayList<>(main.premises());
    premises.addAll(attempts);
    return new Case(true, main.reason(), premises);
  }

  /** Definition 7.1: an argument whose root is below f is replaced by one of its own arguments. */
  private List<Term> embeddings(Application sum) {
    List<Term> embeddings = new ArrayList<>();
    for (int i = 0; i < sum.count(); i++) {
      if (sum.argument(i) instanceof Application small
          && precedence.greater(sum.symbol(), small.symbol())) {
        for (Term inner : entries(small, 0)) {
          budget.spend(sum.count());
          embeddings.add(sum.withArgument(i, inner));
        }
      }
    }
    return embeddings;
  }

  /** How many arguments of a sum, or of a single summand, give rise to embeddings. */
  private long embeddable(Symbol f, Term term) {
    if (term instanceof Application sum && sum.hasRoot(f)) {
      return IntStream.range(0, sum.count())
          .mapToLong(i -> embeddable(f, sum.argument(i)) * sum.multiplicity(i))
          .sum();
    }
    return term.size() > 1 && Difference.isBelow(term, f, precedence) ? 1 : 0;
  }

  private boolean occurs(Term variable, Term term) {
    budget.spend();
    if (!(term instanceof Application application)) {
      return term.equals(variable);
    }
    for (int i = 0; !term.isGround() && i < application.count(); i++) {
      if (occurs(variable, application.argument(i))) {
        return true;
      }
    }
    return false;
  }

  private static Term sum(Symbol f, Multiset<Term> arguments) {
    Summands sum = new Summands(f);
    arguments.forEachEntry(sum::add);
    return sum.sum();
  }

  private static List<Term> entries(Application term, int from) {
    List<Term> entries = new ArrayList<>(term.count() - from);
    for (int i = from; i < term.count(); i++) {
      entries.add(term.argument(i));
    }
    return entries;
  }
}
