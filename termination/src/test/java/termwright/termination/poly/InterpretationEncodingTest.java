package termwright.termination.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.limits.Budget;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.orientation.circuit.Solver;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Polynomial;
import termwright.termination.poly.Shape.Form;
import termwright.termination.poly.internal.Natural;
import termwright.testing.RandomTerms;

/** The encoding against the exact comparison, and that against values at random points. */
class InterpretationEncodingTest {
  private static final List<Symbol> SYMBOLS =
      List.of(
          Symbol.free("a", 0),
          Symbol.free("f", 1),
          Symbol.free("h", 2),
          Symbol.of("k", 2, Axioms.C),
          Symbol.ac("+"));

  private final Budget budget = Budget.unlimited();
  private final Random random = new Random(1987);
  private final RandomTerms terms =
      new RandomTerms(random, SYMBOLS, List.of(Variable.named("x"), Variable.named("y")));

  @Test
  void arithmeticIsExact() {
    for (int i = 0; i < 125; i++) {
      int[] values = {i % 5, i / 5 % 5, i / 25};
      Circuit circuit = new Circuit(Solver.BUILTIN, false, budget);
      List<Natural> n = new ArrayList<>();
      for (int value : values) {
        Natural unknown = Natural.unknown(circuit, 0, 4);
        circuit.require(circuit.and(unknown.atLeast(value), unknown.atLeast(value + 1).not()));
        n.add(unknown);
      }
      Natural result = n.get(0).times(n.get(1).plus(n.get(2))).minus(n.get(1));
      int expected = Math.max(0, values[0] * (values[1] + values[2]) - values[1]);
      Formula exact = circuit.and(result.atLeast(expected), result.atLeast(expected + 1).not());
      assertInstanceOf(Model.class, circuit.solve(List.of(exact)));
    }
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void whatIsEncodedHoldsAtEveryPoint(Form form) {
    int solved = 0;
    for (int i = 0; i < 60; i++) {
      Shape shape =
          Shape.of(symbol -> form, 2, 2, 7).withDimension(form == Form.SUM ? 1 + i % 2 : 1);
      Circuit circuit = new Circuit(Solver.BUILTIN, false, budget);
      InterpretationEncoding encoding = new InterpretationEncoding(circuit, shape);
      SYMBOLS.forEach(encoding::declare);
      Term s = terms.upTo(5);
      Term t = terms.upTo(5);
      // Without this, constant functions would do.
      Symbol regarded = terms.pick(SYMBOLS.subList(1, SYMBOLS.size()));
      if (circuit.solve(List.of(encoding.greater(s, t), encoding.regards(regarded, 0)))
          instanceof Model model) {
        Interpretation algebra = encoding.interpretation(model, SYMBOLS);
        assertTrue(algebra.regards(regarded, 0));
        assertTrue(algebra.greater(s, t, budget), s + " > " + t + " in " + algebra.lines());
        for (int j = 0; j < 10; j++) {
          checkAtAPoint(algebra, s, t);
          checkAtAPoint(algebra, terms.upTo(5), terms.upTo(5));
        }
        solved++;
      }
    }
    assertTrue(solved >= 20, solved + " solved");
  }

  private void checkAtAPoint(Interpretation algebra, Term s, Term t) {
    Map<Term, List<BigInteger>> point = new HashMap<>();
    List<BigInteger> left = value(algebra, s, point);
    List<BigInteger> right = value(algebra, t, point);
    for (int k = 0; k < algebra.dimension() && algebra.greaterOrEqual(s, t, budget); k++) {
      assertTrue(left.get(k).compareTo(right.get(k)) >= 0, s + " >= " + t);
    }
    if (algebra.greater(s, t, budget)) {
      assertEquals(1, left.get(0).compareTo(right.get(0)), s + " > " + t);
    }
  }

  private List<BigInteger> value(
      Interpretation algebra, Term term, Map<Term, List<BigInteger>> point) {
    if (!(term instanceof Application application)) {
      return point.computeIfAbsent(
          term,
          x -> random.longs(algebra.dimension(), 0, 4).mapToObj(BigInteger::valueOf).toList());
    }
    List<Term> arguments = application.arguments();
    if (arguments.size() > 2) {
      arguments =
          List.of(
              arguments.get(0),
              Application.of(application.symbol(), arguments.subList(1, arguments.size())));
    }
    List<BigInteger> inputs = new ArrayList<>();
    arguments.forEach(argument -> inputs.addAll(value(algebra, argument, point)));
    return algebra.functions().get(application.symbol()).stream()
        .map(f -> value(f, inputs))
        .toList();
  }

  private static BigInteger value(Maximum function, List<BigInteger> inputs) {
    return function.alternatives().stream()
        .map(p -> value(p, inputs))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static BigInteger value(Polynomial polynomial, List<BigInteger> inputs) {
    return polynomial.coefficients().entrySet().stream()
        .map(
            term ->
                term.getKey().factors().stream()
                    .map(inputs::get)
                    .reduce(term.getValue(), BigInteger::multiply))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
