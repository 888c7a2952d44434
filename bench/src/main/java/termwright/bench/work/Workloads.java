package termwright.bench.work;

import static com.google.common.base.Preconditions.checkState;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orderings.hardness.Cnf;
import termwright.orderings.hardness.OrientabilityReduction;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.theory.RewriteTheory;

/** Inputs that depend on their size alone. */
public final class Workloads {
  /** The AC symbol of the sums. */
  public static final Symbol PLUS = Symbol.ac("+");

  /** Random 3-SAT is hardest at this many clauses an atom. */
  private static final double THRESHOLD = 4.26;

  private Workloads() {}

  /** The root of the checkout. */
  public static Path home() {
    return Path.of(System.getProperty("termwright.home", "."));
  }

  /** The file of an example. */
  public static Path file(String example) {
    return home().resolve("examples").resolve(example + ".tw");
  }

  /** An example, without what it fixes of the order. */
  public static Problem example(String name) {
    return Problems.read(file(name)).withHints(OrderHints.NONE);
  }

  /** The rewrite theory that {@code fvp} finds for an example. */
  public static RewriteTheory rewriteTheory(String name) {
    FvpResult result =
        FiniteVariants.search(example(name), FvpOptions.defaults(), Budget.unlimited());
    checkState(result instanceof FvpResult.Found, "%s has no rewrite theory", name);
    return ((FvpResult.Found) result).theory();
  }

  /** A constant. */
  public static Term constant(String name) {
    return Application.of(Symbol.free(name, 0));
  }

  /** The sum of the variables with this letter and the numbers from 1 to {@code count}. */
  public static Term sumOfVariables(String letter, int count) {
    return Application.of(
        PLUS, IntStream.rangeClosed(1, count).mapToObj(i -> Variable.named(letter + i)).toList());
  }

  /** The product of this many odd numerals from 3001 on, for the example binary-arithmetic. */
  public static Term product(int factors) {
    List<Term> numerals =
        IntStream.range(0, factors)
            .mapToObj(i -> numeral(BigInteger.valueOf(3001 + 2L * i)))
            .toList();
    return Application.of(Symbol.ac("*"), numerals);
  }

  private static Term numeral(BigInteger value) {
    Term numeral = constant("nil");
    for (int bit = value.bitLength() - 1; bit >= 0; bit--) {
      numeral = Application.of(Symbol.free(value.testBit(bit) ? "i" : "o", 1), numeral);
    }
    return numeral;
  }

  /** The system of Theorems 6.8 and 6.9 for a random formula. */
  public static Problem hardness(int atoms) {
    Cnf formula = Cnf.random(atoms, (int) Math.round(THRESHOLD * atoms), new Random(atoms));
    return Problem.ofRules(new OrientabilityReduction(formula).rules());
  }
}
