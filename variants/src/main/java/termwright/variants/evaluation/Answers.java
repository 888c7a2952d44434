package termwright.variants.evaluation;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The answers to a question. They are counted at once, and built only when they are read. */
public final class Answers<T> {
  private final BigInteger count;
  private final LongFunction<T> item;
  private final boolean complete;

  Answers(BigInteger count, LongFunction<T> item, boolean complete) {
    this.count = count;
    this.item = item;
    this.complete = complete;
  }

  /** These answers, which are all there are if they are {@code complete}. */
  static <T> Answers<T> of(List<T> items, boolean complete) {
    List<T> copy = List.copyOf(items);
    return new Answers<>(BigInteger.valueOf(copy.size()), i -> copy.get((int) i), complete);
  }

  /** How many answers there are here. */
  public BigInteger count() {
    return count;
  }

  /** False if a limit cut the answers short. They may then not be most general. */
  public boolean isComplete() {
    return complete;
  }

  /** The answers, in an order that is the same in every run. */
  public Stream<T> stream() {
    long end = count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    return LongStream.range(0, end).mapToObj(item);
  }

  /** At most {@code limit} of the answers. */
  Answers<T> limitedTo(long limit) {
    BigInteger most = BigInteger.valueOf(limit);
    return limit == Reasoner.ALL || count.compareTo(most) <= 0
        ? this
        : new Answers<>(most, item, false);
  }

  <R> Answers<R> map(Function<T, R> image) {
    return new Answers<>(count, i -> image.apply(item.apply(i)), complete);
  }
}
