package termwright.orderings.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import termwright.orderings.Explanation;
import termwright.orderings.Precedence;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * The arguments S and T of two terms with the same root, less those that they share. Cancelling
 * changes no multiset comparison (Lemma 6.2). Under an AC symbol the arguments are the paper's
 * top-flattenings.
 */
record Difference(Multiset<Term> left, Multiset<Term> right) {
  private static final int MAX_SHOWN = 20;

  static Difference of(Application s, Application t) {
    Multiset<Term> left = LinkedHashMultiset.create(s.count());
    Multiset<Term> right = LinkedHashMultiset.create(t.count());
    for (int i = 0; i < s.count(); i++) {
      left.add(s.argument(i), s.multiplicity(i));
    }
    for (int i = 0; i < t.count(); i++) {
      int available = left.remove(t.argument(i), t.multiplicity(i));
      right.add(t.argument(i), Math.max(0, t.multiplicity(i) - available));
    }
    return new Difference(left, right);
  }

  /** The first position at which two different terms with the same free root differ. */
  static int firstPosition(Application s, Application t) {
    int position = 0;
    while (s.argument(position).equals(t.argument(position))) {
      position++;
    }
    return position;
  }

  /**
   * The two sides of the paper's {@code S R^f T}: the arguments whose root is not below f, and on
   * the right also the variables.
   */
  Difference notBelow(Symbol f, Precedence precedence) {
    Predicate<Term> notBelow = term -> !isBelow(term, f, precedence);
    return new Difference(
        filter(left, notBelow.and(Application.class::isInstance)), filter(right, notBelow));
  }

  /** The arguments whose root is below f. */
  Difference below(Symbol f, Precedence precedence) {
    Predicate<Term> below = term -> isBelow(term, f, precedence);
    return new Difference(filter(left, below), filter(right, below));
  }

  static boolean isBelow(Term term, Symbol f, Precedence precedence) {
    return term instanceof Application application && precedence.greater(f, application.symbol());
  }

  private static Multiset<Term> filter(Multiset<Term> terms, Predicate<Term> keep) {
    ImmutableMultiset.Builder<Term> kept = ImmutableMultiset.builder();
    for (Term term : terms.elementSet()) {
      if (keep.test(term)) {
        kept.addCopies(term, terms.count(term));
      }
    }
    return kept.build();
  }

  boolean isEmpty() {
    return left.isEmpty() && right.isEmpty();
  }

  /** Case (b) of every order for sums: |S| > |T|. */
  Case isLonger() {
    int surplus = left.size() - right.size();
    return Case.of(
        surplus > 0,
        () ->
            "the left sum has "
                + Math.abs(surplus)
                + (surplus > 0 ? " more" : " fewer")
                + (Math.abs(surplus) == 1 ? " argument" : " arguments"));
  }

  boolean hasEqualLengths() {
    return left.size() == right.size();
  }

  /**
   * The multiset extension of an order, with equality as its preorder. Each pair is compared at
   * most once, which keeps the orders polynomial (Lemma 6.3).
   */
  Case decreases(Recursion order) {
    List<Explanation> witnesses = new ArrayList<>();
    for (Term t : right.elementSet()) {
      List<Explanation> attempts = Attempts.untilOneHolds(left.elementSet(), t, order);
      if (!Attempts.succeeded(attempts)) {
        return new Case(false, () -> describe(">mul", false), attempts);
      }
      witnesses.addAll(attempts);
    }
    return new Case(!left.isEmpty(), () -> describe(">mul", !left.isEmpty()), witnesses);
  }

  /** Says that the two sides stand, or do not stand, in a relation. */
  String describe(String relation, boolean holds) {
    return (holds ? "" : "not ") + show(left) + " " + relation + " " + show(right);
  }

  private static String show(Multiset<Term> terms) {
    String end = terms.size() > MAX_SHOWN ? ", ...}" : "}";
    return terms.stream()
        .limit(MAX_SHOWN)
        .map(Abbreviation::brief)
        .collect(joining(", ", "{", end));
  }
}
