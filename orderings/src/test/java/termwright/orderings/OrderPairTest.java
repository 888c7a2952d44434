package termwright.orderings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;

class OrderPairTest {
  /**
   * A number stands for a set (its low three bits) and a level. Supersets are at least as great,
   * and greater if their level is. As with KV', the preorder without the order is not symmetric.
   */
  private static final OrderPair<Integer> SETS =
      new OrderPair<>(
          (a, b) -> (b & ~a & 7) == 0 && a / 16 >= b / 16,
          (a, b) -> (b & ~a & 7) == 0 && a / 16 > b / 16);

  private static List<Integer> elements(Random random, int count) {
    return random.ints(count, 0, 32).map(n -> n | random.nextInt(8)).boxed().toList();
  }

  @Test
  void theMultisetExtensionAgreesWithTryingAllPairings() {
    OrderPair<Collection<Integer>> extension = SETS.multiset(Budget.unlimited());
    Random random = new Random(1);
    int holding = 0;
    for (int i = 0; i < 20_000; i++) {
      List<Integer> left = elements(random, random.nextInt(6));
      List<Integer> right = elements(random, random.nextInt(5));
      boolean strictly = Definitions.mul(left, right, SETS.weak(), SETS.strict(), true);
      boolean weakly = Definitions.mul(left, right, SETS.weak(), SETS.strict(), false);
      assertEquals(strictly, extension.greater(left, right), () -> left + " > " + right);
      assertEquals(weakly, extension.atLeast(left, right), () -> left + " >= " + right);
      holding += weakly && !strictly ? 1 : 0;
    }
    assertTrue(holding > 500, "too few multisets are related only weakly");
  }

  @Test
  void theorem22TheExtensionsAreOrderPairs() {
    Random random = new Random(2);
    int lexicographic = 0;
    int multiset = 0;
    for (int i = 0; i < 20_000; i++) {
      List<Integer> a = elements(random, 2);
      List<Integer> b = elements(random, 2);
      List<Integer> c = elements(random, 2);
      lexicographic += assertOrderPair(SETS.lexicographic(), a, b, c) ? 1 : 0;
      multiset += assertOrderPair(SETS.multiset(Budget.unlimited()), a, b, c) ? 1 : 0;
    }
    assertTrue(
        lexicographic >= 500, "only " + lexicographic + " triples were lexicographic chains");
    assertTrue(multiset >= 500, "only " + multiset + " triples were chains of multisets");
  }

  /** Returns whether the three form a chain, without which transitivity says nothing. */
  private static <T> boolean assertOrderPair(OrderPair<T> pair, T a, T b, T c) {
    assertTrue(pair.atLeast(a, a));
    assertFalse(pair.greater(a, a));
    boolean chain = pair.atLeast(a, b) && pair.atLeast(b, c);
    if (chain) {
      assertTrue(pair.atLeast(a, c));
      assertTrue(pair.greater(a, c) || !(pair.greater(a, b) || pair.greater(b, c)));
    }
    return chain;
  }

  @Test
  void theLexicographicExtensionSkipsWeakSteps() {
    assertTrue(SETS.lexicographic().greater(List.of(3, 16), List.of(1, 0)));
    assertFalse(SETS.lexicographic().greater(List.of(1, 16), List.of(3, 0)));
    assertFalse(SETS.lexicographic().greater(List.of(3, 3), List.of(1, 1)));
  }

  @Test
  void repeatedElementsCostNoSearch() {
    List<Integer> left = new ArrayList<>(Collections.nCopies(100_000, 3));
    List<Integer> right = Collections.nCopies(100_000, 1);
    assertFalse(SETS.multiset(Budget.ofWork(100)).greater(left, right));
    left.add(0);
    assertTrue(SETS.multiset(Budget.ofWork(100)).greater(left, right));
  }
}
