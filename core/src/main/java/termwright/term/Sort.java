package termwright.term;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sort of an order-sorted signature, or a <em>kind</em>: what lies above all sorts that subsorts
 * connect, and holds their error terms too. Two sorts are equal if their names are.
 */
public final class Sort {
  private final Sorts signature;
  private final String name;
  final int index;

  Sort(Sorts signature, String name, int index) {
    this.signature = signature;
    this.name = name;
    this.index = index;
  }

  /** The name. That of a kind is the name of a greatest sort in square brackets. */
  public String name() {
    return name;
  }

  /** The kind above this sort. */
  public Sort kind() {
    return signature.order.kindOf(index);
  }

  /** Whether this is a kind, and no proper sort. */
  public boolean isKind() {
    return equals(kind());
  }

  /**
   * Whether every term of its kind has this sort, so that it restricts nothing. It is the kind, or
   * the greatest sort of a kind in which no error term can be built.
   */
  public boolean isTotal() {
    return signature.isTotal(this);
  }

  /** The sort that stands for all terms of the kind: a proper one if that is total. */
  public Sort top() {
    return signature.order.sortsIn(signature.order.below(kind())).stream()
        .filter(Sort::isTotal)
        .findFirst()
        .orElseThrow();
  }

  /** Whether this is the other sort or one of its subsorts. */
  public boolean isWithin(Sort other) {
    return signature.order.above(this).get(other.index);
  }

  /** Whether a term of this sort's kind has this sort, or one of its subsorts. */
  public boolean admits(Term term) {
    return isTotal() || signature.sortsOf(term).get(index);
  }

  /** Whether some term with this root may have this sort. */
  public boolean admitsRoot(Symbol root) {
    return isTotal()
        || signature.declarations(root).stream().anyMatch(one -> one.range().isWithin(this));
  }

  /** Whether the two sorts have a subsort in common. */
  public boolean overlaps(Sort other) {
    return signature.order.below(this).intersects(signature.order.below(other));
  }

  /** Sorts such that a term of this sort has one of them, or is a sum whose arguments each do. */
  public List<Sort> ofSummands(Symbol sum) {
    List<Sort> sorts = new ArrayList<>(List.of(this));
    for (int i = 0; i < sorts.size(); i++) {
      for (Sorts.Declaration one : signature.declarations(sum)) {
        if (one.range().isWithin(sorts.get(i))) {
          for (Sort place : one.domain()) {
            if (sorts.stream().noneMatch(place::isWithin)) {
              sorts.add(place);
            }
          }
        }
      }
    }
    return sorts;
  }

  Sorts signature() {
    return signature;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
