package termwright.variadic.internal.enumeration;

import com.google.common.collect.FluentIterable;
import java.util.List;
import java.util.function.Supplier;
import termwright.term.Term;

/**
 * The arguments of a subject that are still to be matched. The rules for commutative heads differ
 * from the others only in which parts they may take, and that difference is here.
 */
public sealed interface Arguments permits Bag, Slice {
  /** A part and what it leaves. Most parts lead nowhere, so they are listed only on demand. */
  record Split(Supplier<List<Term>> taken, Arguments rest) {}

  static Arguments of(List<Term> terms, boolean anyOrder) {
    return anyOrder ? Bag.of(terms) : Slice.of(terms);
  }

  int size();

  List<Term> terms();

  /**
   * Each part of {@code least} to {@code most} arguments once, smallest first. Parts that do not
   * fit {@code times} times may be left out.
   */
  FluentIterable<Split> splits(int least, int most, int times);

  /** The only part that could consist of these terms, if any. The caller checks that it does. */
  FluentIterable<Split> splitFor(List<Term> terms);
}
