package termwright.variadic.internal.enumeration;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable stack. The branches of a search share its lower part, so nothing is undone. */
public final class Chain<T> implements Iterable<T> {
  private final @Nullable T top;
  private final @Nullable Chain<T> below;
  private final int size;

  private Chain(@Nullable T top, @Nullable Chain<T> below, int size) {
    this.top = top;
    this.below = below;
    this.size = size;
  }

  public static <T> Chain<T> empty() {
    return new Chain<>(null, null, 0);
  }

  public Chain<T> push(T element) {
    return new Chain<>(element, this, size + 1);
  }

  /** Pushes the elements so that the first one is on top. */
  public Chain<T> pushAll(List<? extends T> elements) {
    Chain<T> chain = this;
    for (int i = elements.size() - 1; i >= 0; i--) {
      chain = chain.push(elements.get(i));
    }
    return chain;
  }

  public T top() {
    return Objects.requireNonNull(top);
  }

  public Chain<T> pop() {
    return Objects.requireNonNull(below);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public ImmutableList<T> oldestFirst() {
    return ImmutableList.copyOf(this).reverse();
  }

  @Override
  public Iterator<T> iterator() {
    return new AbstractIterator<>() {
      private Chain<T> rest = Chain.this;

      @Override
      protected @Nullable T computeNext() {
        if (rest.isEmpty()) {
          return endOfData();
        }
        T next = rest.top();
        rest = rest.pop();
        return next;
      }
    };
  }
}
