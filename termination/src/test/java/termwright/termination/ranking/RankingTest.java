package termwright.termination.ranking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.innermost;
import static termwright.termination.proof.Fixtures.symbol;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.term.Symbol;
import termwright.termination.proof.Obligation;
import termwright.termination.ranking.internal.CaseGraph;
import termwright.termination.ranking.internal.Facts;

class RankingTest {
  private static final Affine X = Affine.variable(0);
  private static final Affine Y = Affine.variable(1);
  private static final Affine ZERO = Affine.of(0);
  private static final String GT =
      "gt(0, y) -> false; gt(s(x), 0) -> true; gt(s(x), s(y)) -> gt(x, y)";
  private static final String COUNT_UP = "F(true, x, y) -> F(gt(x, y), x, s(y))";

  private static Map<Symbol, Size> sizes() {
    return new HashMap<>(
        Map.of(
            symbol("0"),
            Size.of(ZERO),
            symbol("s(x)"),
            Size.of(X.plus(1)),
            symbol("false"),
            Size.of(ZERO),
            symbol("true"),
            Size.of(Affine.of(1)),
            symbol("gt(x, y)"),
            new Size.Split(X.minus(Y).plus(-1), Size.of(Affine.of(1)), Size.of(ZERO))));
  }

  private static Ranking step(Obligation.Pairs goal, Map<Symbol, Size> sizes, Affine... ranks) {
    return new Ranking(
        sizes,
        CaseGraph.of(goal, f -> sizes.getOrDefault(f, Size.any()), BUDGET).cases().stream()
            .map(one -> new Ranking.Case(one.pair(), one.facts().all(), List.of(ranks)))
            .toList());
  }

  private static List<Obligation> replay(
      Obligation.Pairs goal, Map<Symbol, Size> sizes, Affine... ranks) {
    return step(goal, sizes, ranks).premises(goal, BUDGET);
  }

  @Test
  void aGuardBoundsACounter() {
    for (Obligation.Pairs goal : List.of(innermost(COUNT_UP, GT), chains(COUNT_UP, "", GT))) {
      assertEquals(List.of(), replay(goal, sizes(), X.minus(Y)));
    }
    Obligation.Pairs goal = innermost(COUNT_UP, GT);
    assertEquals(
        "F(true, x, y) -> F(gt(x, y), x, s(y))  if x >= y + 1:  (x - y)",
        step(goal, sizes(), X.minus(Y)).cases().get(0).toString());
  }

  @Test
  void aRankMustFallAndBeBoundedAndNeverGrow() {
    Obligation.Pairs goal = innermost(COUNT_UP, GT);
    assertRejected("may grow", () -> replay(goal, sizes(), Y));
    assertRejected("cycle", () -> replay(goal, sizes(), X));
    assertRejected("cycle", () -> replay(goal, sizes(), ZERO.minus(Y)));
    assertRejected("cycle", () -> replay(goal, sizes()));
    assertRejected("other variables", () -> replay(goal, sizes(), Affine.variable(2)));
    assertEquals(List.of(), replay(goal, sizes(), X, X.minus(Y)));
  }

  @Test
  void aCycleMayHaveSeveralCases() {
    Obligation.Pairs goal =
        innermost("F(x, y) -> G(x, y); G(x, y) -> H(y, x); H(x, y) -> F(x, y)", GT);
    assertRejected("cycle", () -> replay(goal, sizes(), X.plus(Y)));
    assertRejected("may grow", () -> replay(goal, sizes(), X));
    assertEquals(List.of(), replay(innermost("F(s(x), y) -> F(y, x)", GT), sizes(), X.plus(Y)));
  }

  @Test
  void theCasesAreThoseOfTheKernel() {
    Obligation.Pairs goal = innermost(COUNT_UP, GT);
    assertRejected(
        "other cases",
        () ->
            new Ranking(sizes(), step(goal, sizes(), X.minus(Y)).cases().subList(1, 2))
                .premises(goal, BUDGET));
  }

  @Test
  void eachRuleRespectsTheSizes() {
    assertRejected(
        "does not respect",
        () -> replay(innermost(COUNT_UP, GT.replace("false", "true")), sizes(), X.minus(Y)));
    assertRejected(
        "does not respect",
        () -> replay(innermost(COUNT_UP, GT.replace("-> true", "-> false")), sizes(), X.minus(Y)));
    assertRejected(
        "does not respect",
        () -> replay(innermost(COUNT_UP, GT + "; gt(x, x) -> c"), sizes(), X.minus(Y)));
    assertRejected(
        "without axioms",
        () -> replay(chains(COUNT_UP, "", GT + "; f(x + y) -> x"), sizes(), X.minus(Y)));
  }

  /** With a choice, the copies of x can differ, and then the pair runs for ever. */
  @Test
  void underFullRewritingEverySizeIsExact() {
    String rules = GT + "; big -> 0; big -> s(big)";
    assertEquals(List.of(), replay(innermost(COUNT_UP, rules), sizes(), X.minus(Y)));
    assertRejected(
        "does not respect", () -> replay(chains(COUNT_UP, "", rules), sizes(), X.minus(Y)));
    Map<Symbol, Size> loose = sizes();
    loose.put(symbol("big"), new Size.Split(Affine.of(0), Size.any(), Size.of(ZERO)));
    assertRejected(
        "cannot have the size", () -> replay(chains(COUNT_UP, "", rules), loose, X.minus(Y)));
  }

  /** A stuck term needs a size too. Were p(0) to have none, or -1, the pair would seem to fall. */
  @Test
  void aSizeAllowsANaturalNumberEverywhere() {
    Obligation.Pairs goal = innermost("F(x) -> F(p(x))", "p(s(x)) -> x");
    for (Size wrong :
        List.of(Size.of(X.plus(-1)), new Size.Range(Affine.of(1), Optional.of(X)), Size.of(Y))) {
      assertRejected(
          "cannot have the size",
          () -> new Ranking(Map.of(symbol("p(x)"), wrong), List.of()).premises(goal, BUDGET));
    }
  }

  @Test
  void twoCopiesOfAnInexactCallMayDiffer() {
    Map<Symbol, Size> sizes = sizes();
    sizes.put(symbol("c"), new Size.Range(ZERO, Optional.of(Affine.of(1))));
    assertRejected(
        "cycle",
        () -> replay(innermost("F(true) -> F(gt(c, c))", GT + "; c -> 0; c -> s(0)"), sizes));
    assertEquals(
        List.of(),
        replay(innermost("F(true) -> F(gt(c, s(c)))", GT + "; c -> 0; c -> s(0)"), sizes));
  }

  @Test
  void factsAgreeWithEnumeration() {
    Random random = new Random(1826);
    int bound = 5;
    List<Integer> numbers = IntStream.rangeClosed(0, bound).boxed().toList();
    int unsolvable = 0;
    int refuted = 0;
    for (int run = 0; run < 1000; run++) {
      Affine[] some =
          Stream.generate(
                  () ->
                      IntStream.range(0, 3)
                          .mapToObj(
                              v ->
                                  ZERO.plus(
                                      BigInteger.valueOf(random.nextInt(7) - 3),
                                      Affine.variable(v)))
                          .reduce(Affine.of(random.nextInt(11) - 6), Affine::plus))
              .limit(2 + random.nextInt(4))
              .toArray(Affine[]::new);
      Facts facts =
          Facts.NONE
              .and(some)
              .and(
                  IntStream.range(0, 3)
                      .mapToObj(v -> Affine.of(bound).minus(Affine.variable(v)))
                      .toArray(Affine[]::new));
      boolean solvable =
          Lists.cartesianProduct(numbers, numbers, numbers).stream()
              .anyMatch(
                  point ->
                      Stream.of(some)
                          .allMatch(
                              fact ->
                                  fact.at(v -> Affine.of(point.get(v))).constant().signum() >= 0));
      boolean mayHold = facts.mayHold(BUDGET);
      assertTrue(mayHold || !solvable, facts::toString);
      unsolvable += solvable ? 0 : 1;
      refuted += mayHold ? 0 : 1;
    }
    assertTrue(
        unsolvable > 300 && unsolvable < 700 && refuted >= 0.97 * unsolvable,
        refuted + " of " + unsolvable);
  }
}
