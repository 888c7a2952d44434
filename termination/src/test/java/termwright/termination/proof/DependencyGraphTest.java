package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.goal;
import static termwright.termination.proof.Fixtures.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edge that is missing makes a wrong proof, and each has a near twin that is rightly cut. */
class DependencyGraphTest {
  /** Without axioms the caps cut edges too, and could hide a fault of the other estimate. */
  private static boolean hasEdge(String call, String next, String rules) {
    boolean edge = follows(call, next, rules);
    assertEquals(
        edge, follows(call, next, (rules.isEmpty() ? "" : rules + "; ") + "Far(x * y) -> Away"));
    return edge;
  }

  private static boolean follows(String call, String next, String rules) {
    Obligation.Pairs goal = chains("Start -> " + call, next + " -> End", rules);
    return new DependencyGraph(goal, BUDGET)
        .successors(goal.pairs().get(0))
        .equals(goal.axiomPairs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F(x)         | G(x)         | ''                     | false
          F(x)         | F(a)         | ''                     | true
          F(a)         | F(x)         | ''                     | true
          F(a, b)      | F(a, b)      | ''                     | true
          F(a, b)      | F(c, b)      | ''                     | false
          F(a, b)      | F(a, c)      | ''                     | false
          F(a, b)      | F(b, a)      | ''                     | false
          # A step at the root of an argument, and further ones.
          F(a)         | F(b)         | a -> b                 | true
          F(a)         | F(c)         | a -> b                 | false
          F(a)         | F(c)         | a -> b; b -> c         | true
          F(g(a))      | F(a)         | g(x) -> x              | true
          F(a)         | F(b)         | a -> g(b); g(x) -> x   | true
          # Steps below it, which may enable one at it.
          F(s(a))      | F(s(b))      | a -> b                 | true
          F(s(a))      | F(s(c))      | a -> b                 | false
          F(g(c))      | F(b)         | g(a) -> b; c -> a      | true
          F(g(c))      | F(b)         | g(a) -> b              | false
          # Commutativity. However the arguments are sorted, one of two matchings is crosswise.
          K(a, b)      | K(c, d)      | a -> c; b -> d         | true
          K(a, b)      | K(c, d)      | a -> d; b -> c         | true
          K(a, b)      | K(c, d)      | a -> c                 | false
          K(a, b)      | K(c, d)      | a -> d                 | false
          K(a, b)      | K(c, d)      | b -> c                 | false
          K(a, b)      | K(c, d)      | b -> d                 | false
          # Sums.
          F(c + d)     | F(a + b + d) | c -> a + b             | true
          F(a + b + d) | F(c + d)     | a + b -> c             | true
          F(a + b + d) | F(e)         | a + b -> c; c + d -> e | true
          F(a + b)     | F(a * b)     | ''                     | false
          """)
  void anEdgeNeedsTheCallToReachTheNextPair(String call, String next, String rules, boolean edge) {
    assertEquals(edge, hasEdge(call, next, rules));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The terms that face the copies need a common reduct.
          F(a, b)       | F(x, x)       | ''                         | false
          F(a, a)       | F(x, x)       | ''                         | true
          F(y, b)       | F(x, x)       | ''                         | true
          F(a, y)       | F(x, x)       | ''                         | true
          F(a, b)       | F(x, x)       | a -> b                     | true
          F(a, b)       | F(x, x)       | b -> a                     | true
          F(a, b)       | F(x, x)       | a -> c; b -> c             | true
          F(a, b)       | F(x, x)       | a -> c; b -> d             | false
          F(a, g(a))    | F(x, x)       | g(x) -> x                  | true
          # Or a common source.
          F(x, x)       | F(a, b)       | c -> d                     | false
          F(x, x)       | F(a, a)       | ''                         | true
          F(x, x)       | F(a, b)       | a -> b                     | true
          F(x, x)       | F(a, b)       | b -> a                     | true
          F(x, x)       | F(a, b)       | g(x, y) -> x; g(x, y) -> y | true
          # Copies are found only below symbols that stay as they are.
          F(s(a), b)    | F(s(x), x)    | ''                         | false
          F(s(a), b)    | F(s(x), x)    | s(a) -> s(b)               | true
          F(s(a), b)    | F(s(x), x)    | s(x) -> x; a -> s(b)       | true
          F(k(a, b), a) | F(k(x, y), x) | ''                         | true
          F(k(a, b), b) | F(k(x, y), x) | ''                         | true
          F(a + b, a)   | F(x + y, x)   | ''                         | true
          F(a + b, b)   | F(x + y, x)   | ''                         | true
          """)
  void aRepeatedVariableCutsAnEdgeOnlyIfItsCopiesCannotAgree(
      String call, String next, String rules, boolean edge) {
    assertEquals(edge, hasEdge(call, next, rules));
  }

  private static List<Obligation> split(Obligation goal, String... parts) {
    return new Components(Stream.of(parts).map(Fixtures::rules).toList()).premises(goal, BUDGET);
  }

  @Test
  void componentsCannotCutACycleNorLoseOrInventAPair() {
    Obligation goal = chains("F -> G", "G -> F", "");
    assertRejected("leads back", () -> split(goal, "F -> G", "G -> F"));
    assertRejected("in no part", () -> split(goal, "F -> G"));
    assertRejected("invents", () -> split(goal, "F -> G; G -> F; H -> H"));
    assertRejected("repeats", () -> split(goal, "F -> G; G -> F", "F -> G"));
    assertEquals(List.of(goal), split(goal, "F -> G; G -> F"));
  }

  @Test
  void aPartRemainsIfItHasAnEdgeInsideAndAPairOfP() {
    Obligation goal = chains("F -> F; F -> G; G -> H", "H -> H", "a -> b");
    assertEquals(
        List.of(chains("F -> F", "", "a -> b")),
        split(goal, "F -> F", "F -> G", "G -> H", "H -> H"));
  }

  @Test
  void aSuspectPartStaysWithoutACycle() {
    Obligation goal = chains("F -> G", "", "");
    assertEquals(List.of(), split(goal, "F -> G"));
    assertEquals(
        List.of(goal),
        new Components(List.of(goal.allPairs()), Set.copyOf(goal.allPairs()))
            .premises(goal, BUDGET));
  }
}
