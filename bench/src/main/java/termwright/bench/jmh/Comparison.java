package termwright.bench.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static termwright.bench.work.Workloads.constant;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Decides {@code s > t} for two random terms of {@code size} symbols. They differ by one small rule
 * at a leaf, whose sides have the same symbols, so weights tie all the way down.
 */
@State(Scope.Benchmark)
public class Comparison {
  private static final Symbol F = Symbol.free("f", 2);
  private static final Symbol G = Symbol.free("g", 1);

  @Param({"kbo", "lpo", "ackbo", "steinbach", "kv", "kv-prime", "ackbo-sc", "acrpo"})
  String order = "";

  @Param({"100", "1000", "10000"})
  int size;

  private Rule terms = swap();
  private @Nullable ReductionOrder reductionOrder;

  private static Rule swap() {
    return new Rule(
        Application.of(F, constant("a"), constant("b")),
        Application.of(F, constant("b"), constant("a")));
  }

  /** Finds an order of the family for the small rule, and puts that rule into a context. */
  @Setup
  public void prepare() {
    OrderFamily family = Families.named(order);
    Symbol plus = Families.plus(family);
    Orientation found =
        new Searcher(family, List.of(F, G, plus), SearchOptions.defaults().withUniformWeights(true))
            .orient(List.of(swap()), Budget.unlimited());
    checkState(found instanceof Orientation.Oriented, "%s does not orient %s", order, swap());
    reductionOrder = ((Orientation.Oriented) found).order();
    terms =
        new Rule(
            term(size, swap().left(), plus, new Random(1)),
            term(size, swap().right(), plus, new Random(1)));
  }

  /** A random term of this size, with the given term as its last leaf. */
  private static Term term(int size, Term last, Symbol plus, Random random) {
    if (size < 3) {
      return last;
    }
    if (random.nextInt(5) == 0) {
      return Application.of(G, term(size - 1, last, plus, random));
    }
    int left = 1 + random.nextInt(size - 2);
    Term leaf = random.nextBoolean() ? Variable.numbered(random.nextInt(4)) : constant("a");
    return Application.of(
        random.nextBoolean() ? F : plus,
        term(left, leaf, plus, random),
        term(size - 1 - left, last, plus, random));
  }

  /** The comparison. */
  @Benchmark
  public boolean greater() {
    return requireNonNull(reductionOrder).greater(terms.left(), terms.right(), Budget.unlimited());
  }
}
