package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.filtered;
import static termwright.termination.proof.Fixtures.goal;
import static termwright.termination.proof.Fixtures.linear;
import static termwright.termination.proof.Fixtures.lpo;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.proof.ArgumentFilter.Choice;

/** The removal of rules and of pairs by reduction pairs. */
class RemovalTest {
  private static final String PAIR = "F(s(x)) -> F(p(x))";

  private static List<Obligation> removePairs(
      ReductionPair order, String removed, Obligation goal) {
    return new PairRemoval(order, rules(removed)).premises(goal, BUDGET);
  }

  private static List<Obligation> removeRules(
      ReductionPair order, String removed, Obligation goal) {
    return new RuleRemoval(order, rules(removed)).premises(goal, BUDGET);
  }

  @Test
  void aReductionPairMustOrientAllPairsAndTheUsableRules() {
    ReductionPair order = linear("F 1 0, s 1 1, p 1 0");
    assertEquals(
        List.of(), removePairs(order, PAIR, chains(PAIR, "F(x) -> F(x)", "p(x) -> x; a -> s(a)")));
    assertEquals(
        List.of(chains("F(x) -> F(x)", "", "")),
        removePairs(order, PAIR, chains("F(x) -> F(x)", PAIR, "")));
    assertRejected(
        "p(x) -> s(x) may increase",
        () -> removePairs(order, PAIR, chains(PAIR, "", "p(x) -> s(x)")));
    assertRejected(
        "may increase", () -> removePairs(order, PAIR, chains(PAIR, "F(x) -> F(s(x))", "")));
    assertRejected(
        "does not decrease",
        () -> removePairs(linear("F 1 0, s 1 0, p 1 0"), PAIR, chains(PAIR, "", "")));
    assertRejected(
        "only pairs", () -> removePairs(order, "s(x) -> x", chains(PAIR, "", "s(x) -> x")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F(a) -> F(x)            | ''           | ''
          F(x) -> F(s(a))         | ''           | a -> s(b); b -> b
          F(x) -> F(x)            | F(x) -> F(c) | c -> d; c -> e
          F(x) -> G(b, c)         | ''           | b -> b
          F(x) -> F(s(x) + b + c) | ''           | b -> b; c -> d; c -> e; x + d -> x
          """)
  void rulesAreUsableIfARegardedPartOfARightSideCallsThem(String p, String q, String usable) {
    Obligation goal = chains(p, q, "a -> s(b); b -> b; c -> d; c -> e; x + d -> x");
    assertEquals(rules(usable), UsableRules.of(goal, (symbol, argument) -> argument == 0));
  }

  @Test
  void whatAnOrderIgnoresIsNotUsable() {
    Obligation goal = chains("G(x, y) -> G(a, b)", "", "a -> c; b -> c");
    ReductionPair filter =
        filtered(Map.of(symbol("G(x, y)"), new Choice(List.of(1), true)), lpo("a"));
    for (ReductionPair order : List.of(linear("G 0 1 0, a 0, b 0"), filter)) {
      assertEquals(rules("b -> c"), new PairRemoval(order, List.of()).usableRules(goal));
    }
  }

  @Test
  void usableRulesNeedAnOrderThatAdmitsChoice() {
    ReductionOrder path = lpo("F(x)", "s(x)", "p(x)");
    Obligation goal = chains(PAIR, "F(x) -> F(x)", "");
    assertEquals(List.of(), removePairs(filtered(Map.of(), path), PAIR, goal));
    for (Rule choice : ReductionPair.Filtered.CHOICE) {
      ReductionPair order = filtered(Map.of(), new Except(path, choice));
      assertRejected("usable rules", () -> removePairs(order, PAIR, goal));
    }
  }

  /** An order that fails to orient one rule. */
  private record Except(ReductionOrder order, Rule rule) implements ReductionOrder {
    @Override
    public Explanation explain(Term s, Term t, Budget budget) {
      return order.explain(s, rule.equals(new Rule(s, t)) ? s : t, budget);
    }

    @Override
    public Parameters parameters() {
      return order.parameters();
    }
  }

  @Test
  void anOrderComparesTheFilteredTerms() {
    ReductionOrder path = lpo("F(x)", "p(x)", "s(x)");
    Obligation goal = chains(PAIR, "", "");
    Choice collapse = new Choice(List.of(0), true);
    assertEquals(
        List.of(), removePairs(filtered(Map.of(symbol("p(x)"), collapse), path), PAIR, goal));
    assertRejected("may increase", () -> removePairs(filtered(Map.of(), path), PAIR, goal));
    ReductionPair both = filtered(Map.of(symbol("p(x)"), collapse, symbol("s(x)"), collapse), path);
    assertRejected("does not decrease", () -> removePairs(both, PAIR, goal));
  }

  @Test
  void ruleRemovalMustBeMonotone() {
    String rule = "f(x) -> g(f(x))";
    ReductionPair filter =
        filtered(Map.of(symbol("g(x)"), new Choice(List.of(), false)), lpo("f(x)", "g"));
    for (ReductionPair order : List.of(linear("f 1 1, g 0 0"), filter)) {
      assertEquals(rules(rule), order.decreasing(rules(rule), BUDGET));
      assertRejected("monotone", () -> removeRules(order, rule, goal(rule)));
    }
    assertEquals(
        List.of(), removeRules(filtered(Map.of(), lpo("a", "b")), "a -> b", goal("a -> b")));
  }

  @Test
  void ruleRemovalMustOrientEverythingUsableOrNot() {
    ReductionPair order = linear("F 1 0, a 1, b 0");
    assertEquals(List.of(goal("b -> b")), removeRules(order, "a -> b", goal("a -> b; b -> b")));
    assertEquals(
        List.of(chains("F(x) -> F(x)", "", "")),
        removeRules(order, "a -> b", chains("F(x) -> F(x)", "", "a -> b")));
    assertRejected("may increase", () -> removeRules(order, "a -> b", goal("a -> b; b -> a")));
    assertRejected(
        "may increase", () -> removeRules(order, "a -> b", chains("F(b) -> F(a)", "", "a -> b")));
    assertRejected("does not decrease", () -> removeRules(order, "b -> b", goal("b -> b")));
  }
}
