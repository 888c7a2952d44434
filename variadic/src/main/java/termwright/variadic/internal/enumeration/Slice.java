package termwright.variadic.internal.enumeration;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableList;
import java.util.List;
import termwright.term.Term;

/** Arguments whose order matters: a part is a prefix. */
public final class Slice implements Arguments {
  private final ImmutableList<Term> terms;

  private Slice(ImmutableList<Term> terms) {
    this.terms = terms;
  }

  public static Slice of(List<Term> terms) {
    return new Slice(ImmutableList.copyOf(terms));
  }

  @Override
  public int size() {
    return terms.size();
  }

  @Override
  public List<Term> terms() {
    return terms;
  }

  @Override
  public FluentIterable<Split> splits(int least, int most, int times) {
    return Search.range(least, Math.min(most, size()))
        .transform(n -> new Split(() -> terms.subList(0, n), new Slice(terms.subList(n, size()))));
  }

  @Override
  public FluentIterable<Split> splitFor(List<Term> part) {
    return splits(part.size(), part.size(), 1);
  }
}
