package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.term.Rule;
import termwright.term.Symbol;

class SubtermCriterionTest {
  /** F projects to its first argument, G and the sums to both, and K, being commutative, too. */
  private final Projection projection =
      new Projection(
          ImmutableSetMultimap.<Symbol, Integer>builder()
              .put(symbol("F(x, y)"), 0)
              .putAll(symbol("G(x, y)"), 0, 1)
              .put(symbol("K(x, y)"), 0)
              .put(symbol("x + y"), 0)
              .build());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F(s(x), y) -> F(x, s(y))   | true  | true
          F(x, s(y)) -> F(x, y)      | true  | false
          F(x, y) -> F(s(x), y)      | false | false
          F(s(x), y) -> F(y, x)      | false | false
          G(x, y) -> G(y, x)         | true  | false
          G(x, y) -> G(x, x)         | false | false
          G(x, y) -> F(x, y)         | true  | true
          G(s(x), y) -> G(s(x), x)   | false | false
          K(x, a) -> K(x, b)         | false | false
          K(x + y, z) -> K(x, y + z) | true  | false
          K(x + x, y) -> K(x, y)     | true  | true
          K(x, y) -> K(x + x, y)     | false | false
          """)
  void projectionsAreComparedAsMultisets(String pair, boolean weakly, boolean strictly) {
    Rule rule = rule(pair);
    assertEquals(weakly, projection.greaterOrEqual(rule.left(), rule.right(), BUDGET));
    assertEquals(
        strictly ? List.of(rule) : List.of(), projection.decreasing(List.of(rule), BUDGET));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aProjectionNamesAnArgument(int position) {
    assertRejected(
        "no such argument",
        () -> new Projection(ImmutableSetMultimap.of(symbol("f(x)"), position)));
  }

  private List<Obligation> remove(String removed, String p, String q, String r) {
    return new SubtermCriterion(projection, rules(removed)).premises(chains(p, q, r), BUDGET);
  }

  @Test
  void noPairMayIncreaseNorARuleOfWhatIsProjected() {
    String down = "F(s(x) + y, z) -> F(x + y, z)";
    String level = "F(x, y) -> F(x, x)";
    String up = "F(x, y) -> F(s(x), y)";
    assertEquals(
        List.of(chains(level, "", "a -> b")), remove(down, down + ";" + level, "", "a -> b"));
    assertRejected("may increase", () -> remove(down, down + ";" + up, "", ""));
    assertRejected("may increase", () -> remove(down, down, up, ""));
    assertRejected("may increase", () -> remove(down, down, "", "a + b -> s(a) + b"));
    assertRejected("does not decrease", () -> remove(level, level, "", ""));
    assertRejected("only pairs", () -> remove("x + a -> x", down, "", "x + a -> x"));
  }
}
