package termwright.variadic.internal.enumeration;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.FluentIterable;
import com.google.common.graph.Traverser;
import java.util.List;
import java.util.function.Function;
import termwright.limits.Budget;

/** Lazy backtracking. The open choices are on the heap, so a path may be of any length. */
public final class Search {
  private Search() {}

  /** The nodes of a tree, depth first, at one unit of work each. */
  public static <N> FluentIterable<N> nodes(
      N root, Function<N, Iterable<N>> children, Budget budget) {
    Traverser<N> tree =
        Traverser.forTree(
            node -> {
              budget.spend();
              return children.apply(node);
            });
    return FluentIterable.from(tree.depthFirstPreOrder(root));
  }

  /** The integers from {@code least} to {@code most}, if there are any. */
  public static FluentIterable<Integer> range(int least, int most) {
    return FluentIterable.from(least > most ? List.of() : ContiguousSet.closed(least, most));
  }
}
