package termwright.unification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;

class BasisTest {
  private static final int UNKNOWNS = 5;
  private static final int BOX = 4;

  @Test
  void hasExactlyTheMinimalSolutionsInABox() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<ImmutableIntArray> rows =
          Stream.generate(() -> ImmutableIntArray.copyOf(random.ints(UNKNOWNS, -3, 4)))
              .limit(1 + seed % 2)
              .toList();
      DiophantineSystem system = new DiophantineSystem(rows, 2 + random.nextInt(UNKNOWNS - 1));
      List<List<Integer>> found = new ArrayList<>();
      for (Basis.Vector vector : Basis.of(system, Budget.unlimited()).vectors()) {
        int[] dense = new int[UNKNOWNS];
        for (int i = 0; i < vector.support.length; i++) {
          dense[vector.support[i]] = vector.values[i];
        }
        if (Ints.max(dense) <= BOX) {
          found.add(Ints.asList(dense));
        }
      }
      List<List<Integer>> expected = minimalSolutions(system);
      assertEquals(new HashSet<>(expected), new HashSet<>(found), system.toString());
      assertEquals(expected.size(), found.size(), system.toString());
    }
  }

  private static List<List<Integer>> minimalSolutions(DiophantineSystem system) {
    List<List<Integer>> ranges =
        IntStream.range(0, UNKNOWNS)
            .mapToObj(
                i -> IntStream.rangeClosed(0, i < system.unbounded() ? BOX : 1).boxed().toList())
            .toList();
    List<List<Integer>> minimal = new ArrayList<>();
    // The product is in lexicographic order, so whatever is below a vector comes before it.
    for (List<Integer> vector : Lists.cartesianProduct(ranges)) {
      if (vector.stream().anyMatch(value -> value > 0)
          && system.rows().stream().allMatch(row -> product(row, vector) == 0)
          && minimal.stream().noneMatch(lesser -> isBelow(lesser, vector))) {
        minimal.add(List.copyOf(vector));
      }
    }
    return minimal;
  }

  private static int product(ImmutableIntArray row, List<Integer> vector) {
    return IntStream.range(0, UNKNOWNS).map(i -> row.get(i) * vector.get(i)).sum();
  }

  private static boolean isBelow(List<Integer> lesser, List<Integer> greater) {
    return IntStream.range(0, UNKNOWNS).allMatch(i -> lesser.get(i) <= greater.get(i));
  }
}
