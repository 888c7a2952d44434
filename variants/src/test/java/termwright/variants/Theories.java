package termwright.variants;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.testing.Prerequisites;
import termwright.variants.theory.RewriteTheory;

/** The theories of Table I, each computed once for all tests. */
public final class Theories {
  /** Far more than any of the theories needs, so that a search that is lost fails and ends. */
  private static final long WORK = 40_000_000;

  private static final Map<String, RewriteTheory> FOUND = new ConcurrentHashMap<>();

  private Theories() {}

  /** A theory with the number of proper rules that the paper's prototype or Maude finds. */
  public record Row(String name, int properRules, boolean convergent) {}

  /** Table I, and the commutative pairing. */
  public static Stream<Row> table() {
    return Stream.of(
        new Row("aci", 4, true),
        new Row("acn", 12, true),
        new Row("xor", 6, true),
        new Row("xor-ed", 13, true),
        new Row("h", 1, true),
        new Row("xor-h", 13, true),
        new Row("ag", 49, true),
        new Row("dh", 95, true),
        new Row("bilinear", 188, true),
        new Row("bilinear-commutative", 188, true),
        new Row("old-dh-weak", 3, false),
        new Row("ag-h", 96, true),
        new Row("eg-mixnet", 6, true),
        new Row("eg-renc", 8, true),
        new Row("enc-h", 2, true),
        new Row("aenc-h", 2, true),
        new Row("blind-signature", 4, true),
        new Row("toy-1", 9, false),
        new Row("toy-2", 7, false),
        new Row("toy-3", 2, false));
  }

  /** The names of the rows. */
  public static Stream<String> names() {
    return table().map(Row::name);
  }

  /** The equations of an example. */
  public static Problem problem(String name) {
    return Problems.read(Prerequisites.example(name + ".tw"));
  }

  /** The rewrite theory that the default options find for an example. */
  public static RewriteTheory of(String name) {
    return FOUND.computeIfAbsent(name, key -> find(problem(key), Method.AUTO));
  }

  /** The rewrite theory that a method finds. */
  public static RewriteTheory find(Problem problem, Method method) {
    FvpOptions options = FvpOptions.defaults().withMethod(method);
    FvpResult result = FiniteVariants.search(problem, options, Budget.ofWork(WORK));
    return assertInstanceOf(FvpResult.Found.class, result, result::toString).theory();
  }

  /** The same theory with other names, and its equations shuffled and turned at random. */
  static Problem disguised(Problem problem, Random random) {
    Map<Symbol, Symbol> renamed = new HashMap<>();
    for (Symbol f : problem.symbols()) {
      String name = "s" + random.nextInt(1000) + "_" + renamed.size();
      renamed.put(f, Symbol.of(name, f.arity(), f.axioms()));
    }
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      Term left = rename(equation.left(), renamed);
      Term right = rename(equation.right(), renamed);
      equations.add(random.nextBoolean() ? new Equation(left, right) : new Equation(right, left));
    }
    Collections.shuffle(equations, random);
    return Problem.ofEquations(equations);
  }

  private static Term rename(Term term, Map<Symbol, Symbol> renamed) {
    if (!(term instanceof Application application)) {
      return term;
    }
    List<Term> arguments = application.arguments().stream().map(t -> rename(t, renamed)).toList();
    return Application.of(renamed.get(application.symbol()), arguments);
  }
}
