package termwright.orientation.circuit.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import termwright.limits.Budget;

class SimplexTest {
  private static final int UNKNOWNS = 5;

  /** A solution proves itself. For a conflict, ojAlgo confirms that the reasons have none. */
  @Test
  void solvesOrExplainsWhileBoundsComeAndGo() {
    Random random = new Random(1);
    int conflicts = 0;
    for (int round = 0; round < 30; round++) {
      Simplex simplex = new Simplex();
      List<Bound> stack = new ArrayList<>();
      for (int step = 0; step < 40; step++) {
        stack.add(randomBound(random));
        int[] reasons =
            simplex.push(
                simplex.limit(stack.get(stack.size() - 1), stack.size()), Budget.unlimited());
        if (reasons == null) {
          List<Rational> values = IntStream.range(0, UNKNOWNS).mapToObj(simplex::value).toList();
          assertTrue(values.stream().allMatch(value -> value.signum() >= 0));
          assertTrue(stack.stream().allMatch(bound -> bound.holdsAt(values)));
          continue;
        }
        conflicts++;
        assertTrue(Arrays.stream(reasons).anyMatch(reason -> reason == stack.size()));
        assertFalse(
            feasible(
                Arrays.stream(reasons)
                    .filter(r -> r > 0)
                    .mapToObj(r -> stack.get(r - 1))
                    .toList()));
        for (int pops = 1 + random.nextInt(Math.min(3, stack.size())); pops > 0; pops--) {
          simplex.pop();
          stack.remove(stack.size() - 1);
        }
      }
    }
    assertTrue(conflicts > 100, "only " + conflicts + " conflicts");
  }

  @Test
  void fractionsAgreeWithBigIntegersAcrossTheOverflowBoundary() {
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      BigInteger a = number(random);
      BigInteger b = number(random).abs();
      BigInteger c = number(random);
      BigInteger d = number(random).abs();
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertIs(a.multiply(d).add(c.multiply(b)), b.multiply(d), x.plus(y));
      assertIs(a.multiply(c), b.multiply(d), x.times(y));
      assertIs(b, a, x.inverse());
      assertEquals(a.multiply(d).compareTo(c.multiply(b)), x.compare(y));
    }
  }

  private static void assertIs(BigInteger numerator, BigInteger denominator, Rational actual) {
    assertEquals(
        numerator.multiply(actual.denominator()), denominator.multiply(actual.numerator()));
    assertEquals(BigInteger.ONE, actual.numerator().gcd(actual.denominator()));
    assertEquals(1, actual.denominator().signum());
  }

  private static BigInteger number(Random random) {
    int bits = new int[] {2, 16, 31, 32, 63, 70}[random.nextInt(6)];
    BigInteger magnitude = new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  private static Bound randomBound(Random random) {
    LinearForm sum = LinearForm.ZERO;
    while (sum.unknowns.length == 0) {
      for (int i = random.nextInt(4); i >= 0; i--) {
        sum = sum.plus(random.nextInt(7) - 3, LinearForm.unknown(random.nextInt(UNKNOWNS)));
      }
    }
    return Bound.nonNegative(sum.plus(1, LinearForm.of(random.nextInt(9) - 4)));
  }

  private static boolean feasible(List<Bound> bounds) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int i = 0; i < UNKNOWNS; i++) {
      model.addVariable().lower(0).weight(1);
    }
    for (Bound bound : bounds) {
      Expression expression = model.addExpression();
      for (int i = 0; i < bound.form().unknowns.length; i++) {
        expression.set(bound.form().unknowns[i], bound.form().coefficients[i]);
      }
      if (bound.isLower()) {
        expression.lower(bound.limit());
      } else {
        expression.upper(bound.limit());
      }
    }
    return model.minimise().getState().isFeasible();
  }
}
