package termwright.termination.poly.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.Algebra;
import termwright.termination.poly.InterpretationEncoding;
import termwright.termination.poly.Shape;
import termwright.testing.RandomTerms;

/**
 * The encodings against the kernel's definitions, and those against the laws of a reduction pair.
 */
class OpenAlgebraTest {
  private static final List<Symbol> SYMBOLS =
      List.of(
          Symbol.free("a", 0),
          Symbol.free("b", 0),
          Symbol.free("f", 1),
          Symbol.free("g", 1),
          Symbol.free("h", 2),
          Symbol.free("k", 3));

  private static OpenAlgebra open(String kind, Circuit circuit) {
    Roles roles = new OpenRoles(circuit);
    return switch (kind) {
      case "numbers" -> new ArcticEncoding(circuit, new ArcticEncoding.Range(1, -1, 2, 7));
      case "matrices" -> new ArcticEncoding(circuit, new ArcticEncoding.Range(2, -1, 1, 4));
      case "lpo" -> new WeightedPathEncoding(circuit, new NoWeights(roles), roles);
      default ->
          new WeightedPathEncoding(
              circuit,
              new InterpretationEncoding(circuit, Shape.of(f -> Shape.Form.valueOf(kind), 1, 2, 7)),
              roles);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"numbers", "matrices", "lpo", "SUM", "MAXIMUM"})
  void whatHoldsInAModelHoldsInAReductionPair(String kind) {
    RandomTerms terms =
        new RandomTerms(
            new Random(2014), SYMBOLS, List.of(Variable.named("x"), Variable.named("y")));
    Budget budget = Budget.unlimited();
    int solved = 0;
    int strict = 0;
    for (int run = 0; run < 150; run++) {
      Circuit circuit = new Circuit(SearchOptions.defaults().solver(), false, budget);
      OpenAlgebra open = open(kind, circuit);
      SYMBOLS.forEach(open::declare);
      List<Term> some = Stream.generate(() -> terms.upTo(6)).limit(6).toList();
      List<List<Term>> pairs = Lists.cartesianProduct(some, some);
      Map<List<Term>, Formula> greater =
          Maps.toMap(pairs, two -> open.greater(two.get(0), two.get(1)));
      Map<List<Term>, Formula> atLeast =
          Maps.toMap(pairs, two -> open.greaterOrEqual(two.get(0), two.get(1)));
      if (circuit.solve(
              List.of(
                  greater.get(some.subList(0, 2)),
                  greater.get(some.subList(1, 3)),
                  atLeast.get(some.subList(3, 5))))
          instanceof Model model) {
        solved++;
        Algebra.Comparison order = open.interpretation(model, SYMBOLS).comparison(budget);
        for (List<Term> two : pairs) {
          assertTrue(
              !model.holds(greater.get(two)) || order.holds(two.get(0), two.get(1), true),
              two::toString);
          assertTrue(
              !model.holds(atLeast.get(two)) || order.holds(two.get(0), two.get(1), false),
              two::toString);
          strict += checkLaws(order, two.get(0), two.get(1), some, terms) ? 1 : 0;
        }
      }
    }
    assertTrue(
        solved >= 40 && strict >= 200, solved + " models, " + strict + " strict comparisons");
  }

  /** Returns whether s is greater. */
  private static boolean checkLaws(
      Algebra.Comparison order, Term s, Term t, List<Term> others, RandomTerms terms) {
    if (!order.holds(s, t, false)) {
      assertFalse(order.holds(s, t, true));
      return false;
    }
    boolean strictly = order.holds(s, t, true);
    String message = s + " and " + t;
    assertFalse(order.holds(t, s, !strictly), message);
    Substitution instance = new Substitution(Maps.toMap(terms.variables(), x -> terms.upTo(3)));
    assertTrue(order.holds(instance.apply(s), instance.apply(t), strictly), message);
    Term other = terms.upTo(3);
    assertTrue(
        order.holds(
            Application.of(SYMBOLS.get(4), other, s),
            Application.of(SYMBOLS.get(4), other, t),
            false),
        message);
    for (Term u : others) {
      assertTrue(
          !order.holds(t, u, false) || order.holds(s, u, strictly || order.holds(t, u, true)),
          message);
    }
    return strictly;
  }
}
