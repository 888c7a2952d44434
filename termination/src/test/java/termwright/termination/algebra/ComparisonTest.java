package termwright.termination.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orderings.InadmissibleException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** The values of terms, and their comparison, in numbers and in vectors. */
class ComparisonTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Symbol F = Symbol.free("f", 1);
  private static final Symbol H = Symbol.free("h", 2);

  private final Interpretation numbers =
      new Interpretation(
          1,
          Map.of(
              Symbol.free("a", 0),
              vector("0"),
              Symbol.free("s", 1),
              vector("x + 1"),
              Symbol.free("d", 1),
              vector("2x"),
              Symbol.free("q", 1),
              vector("xx"),
              Symbol.free("m", 2),
              vector("x, y"),
              Symbol.ac("+"),
              vector("x + y + 1"),
              Symbol.ac("*"),
              vector("xy")));

  /** The first component of an argument is x, and the second y. */
  private final Interpretation vectors =
      new Interpretation(
          2,
          ImmutableMap.of(
              F,
              vector("x + 1", "y"),
              Symbol.free("g", 1),
              vector("x", "y + 1"),
              Symbol.free("e", 1),
              vector("x + 1", "0"),
              H,
              vector("x + z", "w")));

  /** Each component is a maximum such as {@code "2xy + x + -1, 0"}, in the variables x, y, z, w. */
  private static List<Maximum> vector(String... components) {
    return Stream.of(components)
        .map(
            text ->
                new Maximum(
                    Splitter.on(", ").splitToStream(text).map(ComparisonTest::polynomial).toList()))
        .toList();
  }

  private static Polynomial polynomial(String text) {
    Polynomial sum = new Polynomial(Map.of());
    for (String term : Splitter.on(" + ").split(text)) {
      String number = term.replaceAll("[w-z]", "");
      int[] factors = term.substring(number.length()).chars().map("xyzw"::indexOf).toArray();
      sum =
          sum.plus(
              Polynomial.of(number.isEmpty() ? 1 : Long.parseLong(number), Monomial.of(factors)));
    }
    return sum;
  }

  private static Rule rule(String line) {
    return Problems.parse("ac + *\n" + line).rules().get(0);
  }

  private static void assertCompares(
      Interpretation algebra, String line, boolean weakly, boolean strictly) {
    Rule rule = rule(line);
    assertEquals(weakly, algebra.greaterOrEqual(rule.left(), rule.right(), BUDGET));
    assertEquals(strictly, algebra.greater(rule.left(), rule.right(), BUDGET));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s(x) -> x               | true  | true
          x -> s(x)               | false | false
          s(x) -> y               | false | false
          d(x) -> x               | true  | false
          s(x) -> d(x)            | false | false
          s(q(x)) -> x            | false | false
          m(x, y) -> x            | true  | false
          s(x) -> m(x, y)         | false | false
          m(s(x), y) -> m(x, y)   | true  | false
          s(m(x, y)) -> m(y, x)   | true  | true
          x + x + a -> s(d(x))    | true  | true
          x + x + a -> s(s(d(x))) | true  | false
          """)
  void numbersAreComparedForAllValues(String rule, boolean weakly, boolean strictly) {
    assertCompares(numbers, rule, weakly, strictly);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x) -> x    | true  | true
          g(x) -> x    | true  | false
          e(x) -> x    | false | false
          f(x) -> g(x) | false | false
          h(x, y) -> y | true  | false
          h(x, y) -> x | false | false
          """)
  void onlyTheFirstComponentDecreasesAndNoneMayIncrease(
      String rule, boolean weakly, boolean strictly) {
    assertCompares(vectors, rule, weakly, strictly);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a              | 0
          q(s(x))        | x*x + 2*x + 1
          d(x) * d(s(x)) | 4*x*x + 4*x
          m(x, s(x))     | x + 1
          m(s(x), x)     | x + 1
          d(m(x, s(y)))  | max(2*x, 2*y + 2)
          """)
  void valuesAreExact(String term, String value) {
    assertEquals(value, numbers.show(rule(term + " -> a").left(), BUDGET));
  }

  @Test
  void vectorsAreShownByComponents() {
    assertEquals("(u[1] + v[1] + 1, v[2])", vectors.show(rule("h(u, f(v)) -> u").left(), BUDGET));
    assertEquals("[h](x1, x2) = (x1[1] + x2[1], x2[2])", vectors.lines().get(3));
    assertTrue(numbers.lines().contains("[a] = 0"));
  }

  @Test
  void aDeepTermNeedsNoDeepStackOfItsCaller() {
    Term term = Variable.named("x");
    for (int i = 0; i < 20_000; i++) {
      term = Application.of(Symbol.free("s", 1), term);
    }
    assertEquals("x + 20000", numbers.show(term, BUDGET));
  }

  @Test
  void aSymbolWithoutAFunctionHasNoValue() {
    assertThrows(InadmissibleException.class, () -> assertCompares(numbers, "b -> a", true, true));
  }

  @Test
  void anArgumentIsRegardedIfAnyComponentUsesIt() {
    Interpretation algebra = new Interpretation(2, Map.of(H, vector("1", "w")));
    assertEquals(List.of(false, true), List.of(algebra.regards(H, 0), algebra.regards(H, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + z         | true
          x + y         | false
          z + w         | false
          xz + x        | false
          x + z + 1, 2x | false
          """)
  void strictMonotonicityNeedsTheFirstComponentOfEachArgument(String first, boolean monotone) {
    assertEquals(
        monotone, new Interpretation(2, Map.of(H, vector(first, "0"))).isStrictlyMonotone());
  }

  @Test
  void aFunctionHasOneComponentForEachDimensionAndOnlyItsOwnVariables() {
    Map.of(
            vector(),
            0,
            vector("x"),
            2,
            vector("x", "x"),
            1,
            vector("x", "z"),
            2,
            List.of(Maximum.of(Polynomial.of(1, Monomial.of(-1)))),
            1)
        .forEach(
            (function, dimension) ->
                assertThrows(
                    InadmissibleException.class,
                    () -> new Interpretation(dimension, Map.of(F, function))));
  }

  @Test
  void theAxiomsMustHoldInBothDirectionsAndInEveryComponent() {
    Symbol dot = Symbol.of(".", 2, Axioms.A);
    for (List<Maximum> function : List.of(vector("x + 1"), vector("y + 1"), vector("x", "y + 1"))) {
      assertThrows(
          InadmissibleException.class,
          () -> new Interpretation(function.size(), Map.of(dot, function)));
    }
    // In vectors a square can be associative: here its result is never squared again.
    assertEquals(2, new Interpretation(2, Map.of(dot, vector("yy", "y"))).dimension());
  }
}
