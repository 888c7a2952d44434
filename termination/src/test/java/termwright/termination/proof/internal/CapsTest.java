package termwright.termination.proof.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.innermost;
import static termwright.termination.proof.Fixtures.rules;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.termination.proof.DependencyGraph;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.UsableRules;

class CapsTest {
  /**
   * Whether the first pair can be followed by the second, under full and under innermost rewriting.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   F(x) -> G(x, x); G(a, b) -> F(a)       | c -> a; c -> b             | true  | false
   F(x) -> G(h(a)); G(b) -> F(a)          | h(c) -> b                  | false | false
   F(x) -> G(h(x)); G(b) -> F(a)          | h(c) -> b                  | true  | true
   F(h(x)) -> G(h(x)); G(b) -> F(a)       | h(c) -> b                  | true  | false
   F(x) -> G(x); G(s(h(c))) -> F(a)       | h(c) -> b                  | true  | false
   F(x) -> G(h(x)); G(s(b)) -> F(a)       | h(x) -> s(a)               | false | false
   F(x) -> G(h(x)); G(s(b)) -> F(a)       | h(x) -> s(x)               | true  | true
   F(x) -> G(h(x)); G(b) -> F(a)          | h(k1(c)) -> b; k1(c) -> a  | true  | false
   F(x) -> G(h(x)); G(b) -> F(a)          | h(x) -> a; d -> b          | true  | false
   F(x) -> G(h(x)); G(b) -> F(a)          | h(x) -> a; d(x) -> x       | true  | false
   F(x) -> G(x); H(x) -> F(a)             | c -> a                     | false | false
   """)
  void anEdgeNeedsBothCapsToMeet(String pairs, String rules, boolean full, boolean inner) {
    for (Obligation.Pairs goal : List.of(chains(pairs, "", rules), innermost(pairs, rules))) {
      boolean edge = new Caps(goal, BUDGET).isEdge(goal.pairs().get(0), goal.pairs().get(1));
      assertEquals(goal.innermost().isEmpty() ? full : inner, edge);
      assertTrue(
          edge
              || !new DependencyGraph(goal, BUDGET)
                  .successors(goal.pairs().get(0))
                  .contains(goal.pairs().get(1)));
    }
  }

  @Test
  void whatACallCanReachDependsOnItsLeftSide() {
    String blocked = "F(h(x)) -> F(h(x))";
    assertEquals(List.of(), UsableRules.of(innermost(blocked, "h(c) -> b"), (f, i) -> true));
    assertEquals(
        rules("h(c) -> b"),
        UsableRules.of(innermost(blocked + "; F(x) -> F(h(x))", "h(c) -> b"), (f, i) -> true));
  }
}
