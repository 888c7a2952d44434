package termwright.bench.jmh;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.bench.work.Workloads;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.Method;

/** Finds the rewrite theory of an example from its bare axioms, by one method. */
@State(Scope.Benchmark)
public class RewriteTheories {
  @Param({"xor", "ag", "dh", "bilinear"})
  String theory = "";

  @Param({"auto", "narrowing", "saturation"})
  String method = "";

  private Problem problem = Problem.ofRules(List.of());

  /** Reads the example. */
  @Setup
  public void prepare() {
    problem = Workloads.example(theory);
  }

  /** The whole of {@code fvp}. */
  @Benchmark
  public FvpResult search() {
    FvpOptions options =
        FvpOptions.defaults().withMethod(Method.valueOf(method.toUpperCase(Locale.ROOT)));
    FvpResult result = FiniteVariants.search(problem, options, Budget.unlimited());
    checkState(result instanceof FvpResult.Found, "%s finds no theory for %s", method, theory);
    return result;
  }
}
