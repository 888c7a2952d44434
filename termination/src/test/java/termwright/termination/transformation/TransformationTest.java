package termwright.termination.transformation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.goal;
import static termwright.termination.proof.Fixtures.innermost;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.term.Rule;
import termwright.termination.proof.Obligation;

/** Each step on a goal that it takes, and on one for each side condition that it must refuse. */
class TransformationTest {
  private static final String PRED = "p(s(x)) -> x; p(0) -> 0";

  private static String results(Transformation transformation, Obligation.Pairs goal) {
    Replacement step = Replacement.of(transformation, goal, BUDGET);
    assertEquals(
        step.replacements().isEmpty() && goal.pairs().size() == 1,
        step.premises(goal, BUDGET).isEmpty());
    return step.replacements().stream().map(Rule::toString).collect(Collectors.joining("; "));
  }

  private static Narrowing narrowing(Obligation.Pairs goal, Integer... position) {
    return new Narrowing(goal.pairs().get(0), List.of(position));
  }

  @Test
  void narrowingTakesEachFirstStep() {
    Obligation.Pairs goal = chains("F(s(x)) -> F(p(x))", "", PRED);
    assertEquals("F(s(s(x))) -> F(x); F(s(0)) -> F(0)", results(narrowing(goal, 0), goal));
    Obligation.Pairs nested = chains("F(s(x)) -> F(p(p(x)))", "", "p(s(x)) -> x");
    assertEquals("F(s(s(x))) -> F(p(x))", results(narrowing(nested), nested));
  }

  @Test
  void narrowingNeedsALinearRightSideUnlessRewritingIsInnermost() {
    Obligation.Pairs full = chains("F(s(x), y) -> F(p(x), x)", "", PRED);
    assertRejected("not linear", () -> results(narrowing(full, 0), full));
    Obligation.Pairs goal = innermost("F(s(x), y) -> F(p(x), x)", PRED);
    assertEquals(
        "F(s(s(x)), y) -> F(x, s(x)); F(s(0), x) -> F(0, 0)", results(narrowing(goal, 0), goal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   F(x) -> F(p(x))                     | 0   | without a step
   F(s(x)) -> F(p(x))                  | 3   | no such position
   F(p(x)) -> F(p(x))                  | 0   | without a step
   F(x) -> F(c(p(x)))                  | 0 0 | without a step
   F(c(s(x))) -> F(g(p(x)))            | 0 0 | above
   """)
  void narrowingNeedsAStepThatCannotBeAvoided(String pair, String place, String reason) {
    Obligation.Pairs goal = chains(pair, "", PRED + "; g(x) -> c(s(x))");
    Integer[] position = Stream.of(place.split(" ")).map(Integer::valueOf).toArray(Integer[]::new);
    assertRejected(reason, () -> results(narrowing(goal, position), goal));
  }

  @Test
  void underInnermostRewritingNoArgumentOfALeftSideIsARedex() {
    Obligation.Pairs goal = innermost("F(s(x), p(x)) -> F(p(x), a)", "p(s(x)) -> x; p(0) -> 0");
    assertEquals("", results(narrowing(goal, 0), goal));
    Obligation.Pairs redex = innermost("F(x) -> F(p(s(x)))", PRED);
    assertEquals("F(x) -> F(x)", results(narrowing(redex, 0), redex));
  }

  @Test
  void instantiationLooksAtTheNeighbours() {
    Obligation.Pairs goal =
        chains("F(x, y) -> G(x, y); G(s(x), y) -> F(0, y)", "", PRED.replace("x;", "s(x);"));
    Rule pair = goal.pairs().get(0);
    assertEquals("F(0, x) -> G(0, x)", results(new Instantiation(pair, false), goal));
    Obligation.Pairs ahead = innermost("F(x, y) -> G(x, y); G(s(x), y) -> F(0, y)", PRED);
    assertEquals("F(s(x), y) -> G(s(x), y)", results(new Instantiation(pair, true), ahead));
  }

  @Test
  void instantiationKeepsWhatRewritingCanChange() {
    Obligation.Pairs goal = chains("F(x, y) -> G(x, y); G(s(x), y) -> F(p(x), x)", "", PRED);
    for (boolean forward : List.of(false, true)) {
      assertEquals(
          "F(x, y) -> G(x, y)", results(new Instantiation(goal.pairs().get(0), forward), goal));
    }
    Obligation.Pairs copies = chains("F(x, y) -> G(x); G(x) -> F(x, x)", "", "c -> a; c -> b");
    assertEquals(
        "F(x, y) -> G(x)", results(new Instantiation(copies.pairs().get(0), false), copies));
  }

  @Test
  void rewritingNeedsInnermostRewritingAndUniqueNormalForms() {
    Rule pair = rule("F(s(x)) -> F(p(s(x)))");
    Rewriting step = new Rewriting(pair, List.of(0), rule("p(s(x)) -> x"));
    assertEquals(
        "F(s(x)) -> F(x)", results(step, innermost(pair.toString(), PRED + "; c -> a; c -> b")));
    assertRejected("only to innermost", () -> results(step, chains(pair.toString(), "", PRED)));
    assertRejected(
        "overlaps", () -> results(step, innermost(pair.toString(), PRED + "; p(s(x)) -> s(x)")));
    assertRejected("cannot call", () -> results(step, innermost(pair.toString(), "p(0) -> 0")));
    Rule open = rule("F(s(x)) -> F(p(x))");
    assertRejected(
        "does not apply",
        () ->
            results(
                new Rewriting(open, List.of(0), step.rule()), innermost(open.toString(), PRED)));
  }

  @Test
  void aReplacementLosesNothingAndInventsNoShape() {
    Obligation.Pairs goal = chains("F(s(x)) -> F(p(x))", "", PRED);
    Function<String, Executable> by =
        pairs -> () -> new Replacement(narrowing(goal, 0), rules(pairs)).premises(goal, BUDGET);
    assertRejected("is lost", by.apply("F(s(s(x))) -> F(x)"));
    for (String other :
        List.of("G(x) -> F(x)", "F(x) -> G(x)", "F(x) -> F(y)", "F(x + y) -> F(x)")) {
      assertRejected("cannot stand for", by.apply("F(s(s(x))) -> F(x); F(s(0)) -> F(0); " + other));
    }
    assertRejected(
        "is not a pair",
        () ->
            new Replacement(new Instantiation(rule("F(a) -> F(a)"), true), List.of())
                .premises(goal, BUDGET));
    assertRejected(
        "without axioms",
        () -> results(narrowing(goal, 0), chains("F(s(x)) -> F(p(x))", "", "p(x + y) -> x")));
  }

  @Test
  void theSwitchNeedsLocalConfluenceAndNoOverlapWithAPair() {
    InnermostSwitch step = new InnermostSwitch();
    String joined = "c -> a; c -> b; a -> d; b -> e; e -> d";
    assertEquals(
        List.of(innermost("F(x) -> F(c)", joined)),
        step.premises(chains("F(x) -> F(c)", "", joined), BUDGET));
    assertRejected(
        "not joined", () -> step.premises(chains("F(x) -> F(c)", "", "c -> a; c -> b"), BUDGET));
    assertRejected(
        "not joined", () -> step.premises(chains("F(x) -> F(c)", "", "f(f(x)) -> g(x)"), BUDGET));
    assertRejected("overlaps", () -> step.premises(chains("F(a) -> F(a)", "", "a -> b"), BUDGET));
    assertRejected("already", () -> step.premises(innermost("F(x) -> F(c)", joined), BUDGET));
  }

  @Test
  void onlyInnermostRewritingLosesItsUnusableRules() {
    Obligation.Pairs goal = innermost("F(x) -> F(g(s(x)))", PRED + "; g(x) -> p(s(x)); h(x) -> x");
    Obligation after = new UnusableRemoval().premises(goal, BUDGET).get(0);
    assertEquals(rules("p(s(x)) -> x; g(x) -> p(s(x))"), after.rules());
    assertEquals(goal.innermost(), after.innermost());
    assertRejected(
        "only to innermost",
        () -> new UnusableRemoval().premises(chains("F(x) -> F(x)", "", PRED), BUDGET));
  }

  @Test
  void uncurryingExpandsAndPasses() {
    Uncurrying step = new Uncurrying(symbol("ap(x, y)"));
    assertEquals(
        "[id_1(x) -> x, add_1(0) -> id, add_2(s_1(x), y) -> s_1(add_2(x, y))",
        step.premises(
                goal(
                    "ap(id, x) -> x; ap(add, 0) -> id; ap(ap(add, ap(s, x)), y) -> ap(s, ap(ap(add, x), y))"),
                BUDGET)
            .get(0)
            .rules()
            .subList(0, 3)
            .toString()
            .replace("]", ""));
    List<String> all =
        step.premises(goal("ap(f, a) -> g; ap(ap(f, b), x) -> x"), BUDGET).get(0).rules().stream()
            .map(rule -> rule.toString().replaceAll("\\b[xyz]\\w*", "_"))
            .toList();
    assertEquals(
        List.of(
            "f_1(a) -> g",
            "f_2(b, _) -> _",
            "f_2(a, _) -> ap(g, _)",
            "ap(f, _) -> f_1(_)",
            "ap(f_1(_), _) -> f_2(_, _)"),
        all);
    assertRejected("applies a variable", () -> step.premises(goal("ap(f, ap(x, a)) -> a"), BUDGET));
    assertRejected("cannot be uncurried", () -> step.premises(goal("ap(f, x + y) -> x"), BUDGET));
  }

  @Test
  void anUncurriedSymbolIsNew() {
    List<Rule> rules =
        new Uncurrying(symbol("ap(x, y)"))
            .premises(goal("ap(f, x) -> f_1(x)"), BUDGET)
            .get(0)
            .rules();
    assertNotEquals(rules.get(0).left(), rules.get(0).right());
  }

  @Test
  void onlyConstantsAreMerged() {
    assertEquals(
        List.of(goal("c -> a; f(a) -> g(a)")),
        new ConstantMerge(Map.of(symbol("b"), symbol("a")))
            .premises(goal("c -> a; c -> b; f(b) -> g(b)"), BUDGET));
    assertRejected(
        "only constants",
        () ->
            new ConstantMerge(Map.of(symbol("f(x)"), symbol("a")))
                .premises(goal("c -> f(c)"), BUDGET));
  }
}
