package termwright.bench.jmh;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.bench.work.Workloads;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.limits.Budget;
import termwright.problem.Problem;

/** Completes an example, under one family of orders or under {@code any}. */
@State(Scope.Benchmark)
public class Completing {
  /** A family under which the example has no system must not hold up the suite. */
  private static final long WORK = 20_000_000;

  @Param({"group", "ag", "example-9.1", "bilinear"})
  String theory = "";

  @Param("any")
  String order = "";

  private Problem problem = Problem.ofRules(List.of());
  private CompletionOptions options = CompletionOptions.defaults();

  /** Reads the example. */
  @Setup
  public void prepare() {
    problem = Workloads.example(theory);
    if (!order.equals("any")) {
      options = options.withFamilies(List.of(Families.named(order)));
    }
  }

  /** The search and the final check, on one thread. */
  @Benchmark
  public Outcome complete() {
    Outcome outcome = Completion.complete(problem, options, Budget.ofWork(WORK));
    checkState(
        outcome instanceof Outcome.Convergent, "%s does not complete with %s", theory, order);
    return outcome;
  }
}
