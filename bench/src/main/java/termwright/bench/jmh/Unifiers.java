package termwright.bench.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import termwright.bench.work.Workloads;
import termwright.limits.Budget;
import termwright.unification.Unifier;

/** Lists the most general unifiers of two sums of {@code size} variables: 7, 265 and 41,503. */
@State(Scope.Benchmark)
public class Unifiers {
  @Param({"2", "3", "4"})
  int size;

  /** The enumeration, with no basis known beforehand. */
  @Benchmark
  public boolean mostGeneral(Blackhole sink) {
    return new Unifier()
        .of(Workloads.sumOfVariables("x", size), Workloads.sumOfVariables("y", size))
        .forEachMostGeneral(
            Long.MAX_VALUE,
            Budget.unlimited(),
            unifier -> {
              sink.consume(unifier);
              return true;
            });
  }
}
