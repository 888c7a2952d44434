package termwright.variadic.internal;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.Value;
import termwright.variadic.Value.Sequences;
import termwright.variadic.internal.enumeration.Arguments;
import termwright.variadic.internal.enumeration.Bag;
import termwright.variadic.internal.enumeration.Chain;
import termwright.variadic.internal.enumeration.Search;

/** What two occurrences of one variable have in common, as values that do not overlap. */
final class Intersection {
  /** The start of an ordering of a bag, and what each ordered constraint still expects. */
  private record Prefix(Chain<Term> placed, Arguments left, List<Sequences> expected) {}

  private final Flattening flattening;
  private final Budget budget;

  Intersection(Flattening flattening, Budget budget) {
    this.flattening = flattening;
    this.budget = budget;
  }

  Iterable<? extends Value> of(Value first, Value second) {
    if (first.equals(second)) {
      return List.of(first);
    }
    return first instanceof Sequences a && second instanceof Sequences b ? common(a, b) : List.of();
  }

  private Iterable<Sequences> common(Sequences a, Sequences b) {
    budget.spend(a.terms().size() + b.terms().size());
    if (a.isExact() || b.isExact()) {
      Sequences exact = a.isExact() ? a : b;
      return contains(a.isExact() ? b : a, exact.terms()) ? List.of(exact) : List.of();
    }
    if (a.flattenedBy().equals(b.flattenedBy())) {
      return List.of();
    }
    List<Term> bag = onlyCandidate(a, b);
    if (!isPermutation(flatten(bag, a), a.terms()) || !isPermutation(flatten(bag, b), b.terms())) {
      return List.of();
    }
    List<Sequences> ordered = Stream.of(a, b).filter(set -> !set.anyOrder()).toList();
    if (ordered.isEmpty()) {
      return List.of(new Sequences(bag, true, Optional.empty()));
    }
    return Search.nodes(new Prefix(Chain.empty(), Bag.of(bag), ordered), this::extensions, budget)
        .filter(prefix -> prefix.left().size() == 0)
        .transform(prefix -> Sequences.exactly(prefix.placed().oldestFirst()));
  }

  private boolean contains(Sequences set, List<Term> sequence) {
    return set.equals(new Sequences(flatten(sequence, set), set.anyOrder(), set.flattenedBy()));
  }

  /**
   * The one multiset of terms that a common sequence can have. Let f flatten it to A and g to B. An
   * f(...) in B is a member, or lies inside a larger g(...) that is in A; and the other way round.
   * So the largest such group is a member, and what is left without it is a smaller problem.
   */
  private List<Term> onlyCandidate(Sequences a, Sequences b) {
    if (a.flattenedBy().isEmpty() || b.flattenedBy().isEmpty()) {
      return (a.flattenedBy().isEmpty() ? a : b).terms();
    }
    Symbol f = a.flattenedBy().get();
    Symbol g = b.flattenedBy().get();
    Multiset<Term> underF = LinkedHashMultiset.create(a.terms());
    Multiset<Term> underG = LinkedHashMultiset.create(b.terms());
    List<Term> largestFirst = new ArrayList<>(a.terms());
    largestFirst.addAll(b.terms());
    largestFirst.sort(Comparator.comparingInt(Term::size).reversed());
    List<Term> members = new ArrayList<>();
    for (Term term : largestFirst) {
      boolean member =
          flattening.isGroup(term, f)
              ? underG.contains(term)
              : flattening.isGroup(term, g) && underF.contains(term);
      if (member) {
        members.add(term);
        flatten(List.of(term), a).forEach(underF::remove);
        flatten(List.of(term), b).forEach(underG::remove);
      }
    }
    members.addAll(underF);
    return members;
  }

  private Iterable<Prefix> extensions(Prefix prefix) {
    return prefix
        .left()
        .splits(1, 1, 1)
        .filter(
            split -> prefix.expected().stream().allMatch(set -> starts(set, split.taken().get())))
        .transform(
            split ->
                new Prefix(
                    prefix.placed().pushAll(split.taken().get()),
                    split.rest(),
                    List.copyOf(
                        Lists.transform(
                            prefix.expected(), set -> after(set, split.taken().get())))));
  }

  private boolean starts(Sequences set, List<Term> start) {
    List<Term> flat = flatten(start, set);
    return set.terms().subList(0, flat.size()).equals(flat);
  }

  private Sequences after(Sequences set, List<Term> start) {
    List<Term> rest = set.terms().subList(flatten(start, set).size(), set.terms().size());
    return new Sequences(rest, false, set.flattenedBy());
  }

  private List<Term> flatten(List<Term> terms, Sequences set) {
    return set.flattenedBy().map(head -> flattening.flatten(terms, head)).orElse(terms);
  }

  private static boolean isPermutation(List<Term> first, List<Term> second) {
    return ImmutableMultiset.copyOf(first).equals(ImmutableMultiset.copyOf(second));
  }
}
