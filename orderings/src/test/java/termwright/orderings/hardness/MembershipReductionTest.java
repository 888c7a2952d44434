package termwright.orderings.hardness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;

class MembershipReductionTest {
  private static boolean isGreater(Cnf formula) {
    MembershipReduction reduction = MembershipReduction.of(formula);
    return reduction.order().greater(reduction.left(), reduction.right(), Budget.unlimited());
  }

  @Test
  void theorem61AgreesWithTruthTables() {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      int atoms = 3 + seed % 7;
      Cnf formula = Cnf.random(atoms, 5 * atoms, new Random(seed));
      boolean satisfiable =
          Sets.powerSet(Set.copyOf(formula.atoms())).stream().anyMatch(formula::isSatisfiedBy);
      assertEquals(satisfiable, isGreater(formula), formula::toString);
      assertEquals(satisfiable, formula.isSatisfiable(Budget.unlimited()), formula::toString);
      seen.add(satisfiable);
    }
    assertEquals(Set.of(true, false), seen);
  }

  @Test
  void takesEmptyUnitAndTautologicalClauses() {
    assertEquals(false, isGreater(new Cnf(List.of(List.of(1), List.of()))));
    assertEquals(false, isGreater(new Cnf(List.of(List.of(1), List.of(-1)))));
    assertEquals(true, isGreater(new Cnf(List.of(List.of(1, -1), List.of(-1, -1)))));
  }
}
