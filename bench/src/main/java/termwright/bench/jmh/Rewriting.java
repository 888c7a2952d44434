package termwright.bench.jmh;

import static termwright.bench.work.Workloads.constant;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.bench.work.Workloads;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Normalisation, the compilation of the rules included. */
@State(Scope.Benchmark)
public class Rewriting {
  private static final int DEPTH = 1000;

  @Param({"4", "40", "400"})
  int size;

  private List<Rule> arithmetic = List.of();
  private Term product = constant("nil");
  private List<Rule> cancellations = List.of();
  private Term nest = constant("a");

  /** Reads or draws the rules and the terms. */
  @Setup
  public void prepare() {
    arithmetic = Workloads.example("binary-arithmetic").rules();
    product = Workloads.product(size);
    Term x = Variable.named("x");
    cancellations = IntStream.range(0, size).mapToObj(i -> new Rule(cancelling(i, x), x)).toList();
    Random random = new Random(1);
    for (int level = 0; level < DEPTH; level++) {
      nest = cancelling(random.nextInt(size), nest);
    }
  }

  private static Term cancelling(int index, Term inner) {
    return Application.of(
        Symbol.free("dec", 1), Application.of(Symbol.free("enc" + index, 1), inner));
  }

  /** Multiplies {@code size} binary numerals, in a number of steps that is quadratic in it. */
  @Benchmark
  public Term numerals() {
    return Rewriter.of(arithmetic).normalize(product, Budget.unlimited());
  }

  /** Takes 1,000 steps with {@code size} rules that have the same root. */
  @Benchmark
  public Term manyRules() {
    return Rewriter.of(cancellations).normalize(nest, Budget.unlimited());
  }
}
