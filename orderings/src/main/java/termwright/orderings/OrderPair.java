package termwright.orderings;

import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import termwright.limits.Budget;
import termwright.orderings.internal.multiset.MultisetCover;

/**
 * A preorder and a strict order that are compatible, with the extensions of Definition 2.1. These
 * are order pairs again (Theorem 2.2).
 *
 * @param <T> the elements
 * @param weak the preorder, which must relate equal elements
 * @param strict the strict order
 */
public record OrderPair<T>(BiPredicate<T, T> weak, BiPredicate<T, T> strict) {
  /** A strict order with equality as its preorder. On terms, that is equality modulo the axioms. */
  public static <T> OrderPair<T> withEquality(BiPredicate<T, T> strict) {
    return new OrderPair<>(Object::equals, strict);
  }

  /** Whether the preorder holds. */
  public boolean atLeast(T left, T right) {
    return weak.test(left, right);
  }

  /** Whether the strict order holds. */
  public boolean greater(T left, T right) {
    return strict.test(left, right);
  }

  /** The lexicographic extension. It relates only lists of the same length. */
  public OrderPair<List<T>> lexicographic() {
    return new OrderPair<>(
        (left, right) -> lexicographically(left, right, true),
        (left, right) -> lexicographically(left, right, false));
  }

  private boolean lexicographically(List<T> left, List<T> right, boolean ifAllWeak) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (greater(left.get(i), right.get(i))) {
        return true;
      }
      if (!atLeast(left.get(i), right.get(i))) {
        return false;
      }
    }
    return ifAllWeak;
  }

  /**
   * The multiset extension. It takes polynomial time if the preorder without the strict order is
   * symmetric (Lemma 6.3). In general it is NP-complete (Theorem 6.1), and so it spends a budget.
   */
  public OrderPair<Collection<T>> multiset(Budget budget) {
    return new OrderPair<>(
        (left, right) -> MultisetCover.of(this, left, right, budget).exists(false),
        (left, right) -> MultisetCover.of(this, left, right, budget).exists(true));
  }
}
