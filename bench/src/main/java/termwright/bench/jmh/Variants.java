package termwright.bench.jmh;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.bench.work.Workloads;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.variants.narrowing.VariantNarrowing;

/** Narrows the variants of every symbol, given a convergent system that has finitely many. */
@State(Scope.Benchmark)
public class Variants {
  @Param({"xor", "ag", "dh", "bilinear"})
  String theory = "";

  private List<Rule> system = List.of();

  /** Finds the system. */
  @Setup
  public void prepare() {
    system = Workloads.rewriteTheory(theory).normalizing();
  }

  /** The narrowing. */
  @Benchmark
  public VariantNarrowing.Status narrow() {
    return new VariantNarrowing(system).advance(Budget.unlimited());
  }
}
