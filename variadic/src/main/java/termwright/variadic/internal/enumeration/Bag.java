package termwright.variadic.internal.enumeration;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractSequentialIterator;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import termwright.term.Term;

/** Arguments in any order: a part is a sub-multiset, so equal arguments cause no repeats. */
public final class Bag implements Arguments {
  /** Some copies of one distinct term, and the counts once it and all earlier picks are gone. */
  private record Pick(int index, int copies, Counts left) {}

  private final List<Term> distinct;
  private final Supplier<Map<Term, Integer>> indices;
  private final Counts counts;

  private Bag(List<Term> distinct, Supplier<Map<Term, Integer>> indices, Counts counts) {
    this.distinct = distinct;
    this.indices = indices;
    this.counts = counts;
  }

  public static Bag of(List<Term> terms) {
    ImmutableMultiset<Term> bag = ImmutableMultiset.copyOf(terms);
    List<Term> distinct = bag.elementSet().asList();
    return new Bag(
        distinct,
        Suppliers.memoize(
            () -> Maps.uniqueIndex(IntStream.range(0, distinct.size()).iterator(), distinct::get)),
        Counts.of(distinct.size(), i -> bag.count(distinct.get(i))));
  }

  @Override
  public int size() {
    return counts.total();
  }

  @Override
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(size());
    for (int i = counts.nextPositive(0); i >= 0; i = counts.nextPositive(i + 1)) {
      terms.addAll(Collections.nCopies(counts.get(i), distinct.get(i)));
    }
    return terms;
  }

  @Override
  public FluentIterable<Split> splits(int least, int most, int times) {
    Counts offer = times == 1 ? counts : Counts.of(distinct.size(), i -> counts.get(i) / times);
    return Search.range(least, Math.min(most, offer.total()))
        .transformAndConcat(size -> size == size() ? List.of(whole()) : splitsOfSize(size, offer));
  }

  @Override
  public FluentIterable<Split> splitFor(List<Term> part) {
    Counts left = counts;
    for (Multiset.Entry<Term> entry : ImmutableMultiset.copyOf(part).entrySet()) {
      Integer index = indices.get().get(entry.getElement());
      if (index == null || left.get(index) < entry.getCount()) {
        return FluentIterable.of();
      }
      left = left.minus(index, entry.getCount());
    }
    return FluentIterable.of(new Split(() -> part, new Bag(distinct, indices, left)));
  }

  private Split whole() {
    return new Split(this::terms, Slice.of(List.of()));
  }

  private Iterable<Split> splitsOfSize(int size, Counts offer) {
    Iterable<Chain<Pick>> choices =
        () ->
            new AbstractSequentialIterator<>(fill(Chain.empty(), 0, size, offer)) {
              @Override
              protected @Nullable Chain<Pick> computeNext(Chain<Pick> previous) {
                return successor(previous, offer);
              }
            };
    return FluentIterable.from(choices)
        .transform(
            picks -> new Split(() -> picked(picks), new Bag(distinct, indices, left(picks))));
  }

  /** The next choice of the same size in lexicographic order: the last pick that can, gives way. */
  private @Nullable Chain<Pick> successor(Chain<Pick> picks, Counts offer) {
    int freed = 0;
    for (Chain<Pick> rest = picks; !rest.isEmpty(); rest = rest.pop()) {
      Pick last = rest.top();
      if (offer.totalFrom(last.index() + 1) > freed) {
        Chain<Pick> kept =
            last.copies() == 1 ? rest.pop() : pick(rest.pop(), last.index(), last.copies() - 1);
        return fill(kept, last.index() + 1, freed + 1, offer);
      }
      freed += last.copies();
    }
    return null;
  }

  /** Adds the first {@code wanted} arguments on offer from index {@code from} on. */
  private Chain<Pick> fill(Chain<Pick> picks, int from, int wanted, Counts offer) {
    Chain<Pick> filled = picks;
    int index = from;
    for (int missing = wanted; missing > 0; index++) {
      index = offer.nextPositive(index);
      int copies = Math.min(missing, offer.get(index));
      filled = pick(filled, index, copies);
      missing -= copies;
    }
    return filled;
  }

  private Chain<Pick> pick(Chain<Pick> picks, int index, int copies) {
    return picks.push(new Pick(index, copies, left(picks).minus(index, copies)));
  }

  private Counts left(Chain<Pick> picks) {
    return picks.isEmpty() ? counts : picks.top().left();
  }

  private List<Term> picked(Chain<Pick> picks) {
    List<Term> terms = new ArrayList<>();
    for (Pick pick : picks.oldestFirst()) {
      terms.addAll(Collections.nCopies(pick.copies(), distinct.get(pick.index())));
    }
    return terms;
  }
}
