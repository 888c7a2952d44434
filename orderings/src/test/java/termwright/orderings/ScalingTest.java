package termwright.orderings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Table 2, in counted work: large terms get a budget that is linear or quadratic in their size. */
class ScalingTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol F = Symbol.free("f", 1);
  private static final Symbol G = Symbol.free("g", 1);
  private static final Symbol CONS = Symbol.free("cons", 2);
  private static final Application A = Application.of(Symbol.free("a", 0));
  private static final Application B = Application.of(Symbol.free("b", 0));
  private static final Precedence FREE = Precedence.total(List.of(F, CONS, A.symbol(), B.symbol()));
  private static final Precedence ALL =
      Precedence.total(List.of(F, CONS, A.symbol(), B.symbol(), PLUS, G));
  private static final Weights ONES = Weights.ones(ALL.symbols());

  private static Term nest(Term start, int depth, BiFunction<Term, Integer, Term> layer) {
    Term term = start;
    for (int i = 0; i < depth; i++) {
      term = layer.apply(term, i);
    }
    return term;
  }

  private static void assertDecreases(ReductionOrder order, Term s, Term t, long work) {
    assertTrue(order.greater(s, t, Budget.ofWork(work)));
    assertFalse(order.greater(t, s, Budget.ofWork(work)));
  }

  @Test
  void kboIsLinearOnDeepTermsWithManyVariables() {
    BiFunction<Term, Integer, Term> layer = (t, i) -> Application.of(CONS, t, Variable.numbered(i));
    Term s = nest(A, 100_000, layer);
    Term t = nest(B, 100_000, layer);
    assertDecreases(Orders.kbo(FREE, ONES), s, t, 400_000);
  }

  @Test
  void everyOrderTakesNumeralsOfDepth100000() {
    Term s = nest(A, 100_000, (t, i) -> Application.of(F, t));
    Term t = nest(B, 100_000, (u, i) -> Application.of(F, u));
    ReductionOrder rpo = Orders.acRpo(ALL, Statuses.LEX);
    for (ReductionOrder order :
        List.of(Orders.lpo(FREE), rpo, Orders.countingThen(rpo), Orders.kv(ALL, ONES))) {
      assertDecreases(order, s, t, 400_000);
    }
    assertEquals(201, rpo.explain(s, t, Budget.unlimited()).lines().size());
  }

  @Test
  void nestedSumsArePolynomial() {
    BiFunction<Term, Integer, Term> layer = (t, i) -> Application.of(PLUS, Application.of(F, t), B);
    Term s = nest(A, 300, layer);
    Term t = nest(B, 300, layer);
    assertDecreases(Orders.acKbo(ALL, ONES), s, t, 1_000);
    assertDecreases(Orders.kv(ALL, ONES), s, t, 2_000_000);
  }

  @Test
  void weightsBeyondMachineIntegersAreExact() {
    ReductionOrder order = Orders.acKbo(ALL, ONES, new Coefficients(Map.of(F, List.of(4))));
    Term x = Variable.named("x");
    Term deep = nest(x, 200, (t, i) -> Application.of(F, t));
    assertDecreases(
        order,
        Application.of(F, Application.of(G, deep)),
        Application.of(G, Application.of(F, deep)),
        10_000);
    assertDecreases(order, Application.of(CONS, deep, A), Application.of(CONS, A, x), 10_000);
  }

  @Test
  void acRpoDoesNotEmbedIntoSharedArguments() {
    Summands shared = new Summands(PLUS);
    for (int i = 0; i < 200; i++) {
      shared.add(Application.of(G, Variable.numbered(i)));
    }
    Term s = Application.of(PLUS, shared.sum(), A);
    Term t = Application.of(PLUS, shared.sum(), B);
    assertDecreases(Orders.acRpo(ALL, Statuses.LEX), s, t, 10_000);
  }

  @Test
  void example76IsExponentialAndObeysTheBudget() {
    Variable x = Variable.named("x");
    Variable y = Variable.named("y");
    Symbol h = Symbol.free("h", 1);
    Term hy = Application.of(h, y);
    Substitution sigma =
        new Substitution(Map.of(x, Application.of(PLUS, Application.of(G, x), hy), y, hy));
    ReductionOrder order = Orders.acRpo(Precedence.total(List.of(F, PLUS, G, h)), Statuses.LEX);
    Term s = Application.of(PLUS, Application.of(F, x), Application.of(F, y));
    Term start = Application.of(PLUS, x, y);
    assertTrue(order.greater(s, nest(start, 3, (t, i) -> sigma.apply(t)), Budget.ofWork(100_000)));
    Term large = nest(start, 20, (t, i) -> sigma.apply(t));
    assertThrows(LimitReached.class, () -> order.greater(s, large, Budget.ofWork(100_000)));
  }
}
