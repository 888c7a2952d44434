package termwright.bench.jmh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.limits.Budget;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Searches for an order that orients {@code size} rules over as many symbols. Each rule moves one
 * symbol below another, beside a sum, so only the precedence can decide it.
 */
@State(Scope.Benchmark)
public class Search {
  @Param({"kbo", "lpo", "ackbo", "steinbach", "kv", "kv-prime", "ackbo-sc", "acrpo"})
  String order = "";

  @Param({"10", "100", "1000"})
  int size;

  private Problem problem = Problem.ofRules(List.of());
  private @Nullable OrderFamily family;

  /** Draws the rules. */
  @Setup
  public void prepare() {
    family = Families.named(order);
    Term sum = Application.of(Families.plus(family), Variable.named("x"), Variable.named("y"));
    Random random = new Random(1);
    List<Rule> rules = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      Symbol above = Symbol.free("f" + i, 1);
      Symbol below = Symbol.free("f" + random.nextInt(i), 1);
      rules.add(
          new Rule(
              Application.of(above, Application.of(below, sum)),
              Application.of(below, Application.of(above, sum))));
    }
    problem = Problem.ofRules(rules);
  }

  /** The search, from the encoding to the checked order. */
  @Benchmark
  public Orientation orient() {
    return Searcher.orient(
        problem, requireNonNull(family), SearchOptions.defaults(), Budget.unlimited());
  }
}
