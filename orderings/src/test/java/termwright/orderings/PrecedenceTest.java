package termwright.orderings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.orderings.Precedence.Pair;
import termwright.term.Symbol;

class PrecedenceTest {
  private static final List<Symbol> SYMBOLS = constants(7);
  private static final List<Pair> ALL =
      Lists.transform(
          Lists.cartesianProduct(SYMBOLS, SYMBOLS), two -> new Pair(two.get(0), two.get(1)));

  private static List<Symbol> constants(int count) {
    return IntStream.range(0, count).mapToObj(i -> Symbol.free("c" + i, 0)).toList();
  }

  @Test
  void isTheTransitiveClosureUnlessThatHasACycle() {
    Random random = new Random(1);
    int cyclic = 0;
    for (int round = 0; round < 1000; round++) {
      List<Pair> stated =
          Stream.generate(() -> ALL.get(random.nextInt(ALL.size()))).limit(round % 10).toList();
      Set<Pair> closure = closure(stated);
      List<String> onCycles =
          SYMBOLS.stream()
              .filter(f -> closure.contains(new Pair(f, f)))
              .map(f -> "the precedence has a cycle through " + f)
              .toList();
      if (onCycles.isEmpty()) {
        Precedence precedence = Precedence.of(SYMBOLS, stated);
        ALL.forEach(
            p -> assertEquals(closure.contains(p), precedence.greater(p.greater(), p.lesser())));
        closure.removeAll(composed(closure));
        assertEquals(closure, Set.copyOf(precedence.pairs()), stated::toString);
      } else {
        Exception refusal =
            assertThrows(InadmissibleException.class, () -> Precedence.of(SYMBOLS, stated));
        assertTrue(onCycles.contains(refusal.getMessage()), stated::toString);
        cyclic++;
      }
    }
    assertTrue(300 < cyclic && cyclic < 700, cyclic + " of 1000 had a cycle");
  }

  /** A closure in cubic time, or a recursion along the chain, would not get through. */
  @Test
  void holdsALongChain() {
    List<Symbol> chain = constants(20_000);
    Precedence total = Precedence.total(chain);
    assertTrue(total.greater(chain.get(0), chain.get(19_999)));
    assertEquals(19_999, total.pairs().size());
  }

  private static Set<Pair> closure(List<Pair> stated) {
    Set<Pair> closure = new HashSet<>(stated);
    SYMBOLS.forEach(round -> closure.addAll(composed(closure)));
    return closure;
  }

  private static Set<Pair> composed(Set<Pair> pairs) {
    Set<Pair> composed = new HashSet<>();
    for (Pair first : pairs) {
      pairs.stream()
          .filter(second -> second.greater().equals(first.lesser()))
          .forEach(second -> composed.add(new Pair(first.greater(), second.lesser())));
    }
    return composed;
  }
}
