package termwright.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import termwright.limits.LimitReached.Kind;

class BudgetTest {
  private static String work(Budget budget, int units) {
    for (int i = 0; i < units; i++) {
      budget.spend();
    }
    return "done";
  }

  @Test
  void aSliceEndsAloneAndCountsInItsParent() {
    Budget budget = Budget.ofWork(100);
    assertEquals(Optional.of("done"), budget.attempt(10, slice -> work(slice, 10)));
    assertEquals(Optional.empty(), budget.attempt(10, slice -> work(slice, 11)));
    assertEquals(21, budget.spent());
    LimitReached limit =
        assertThrows(LimitReached.class, () -> budget.attempt(500, slice -> work(slice, 200)));
    assertEquals(Kind.WORK, limit.kind());
  }

  @Test
  void cancellingReachesForksButNotParents() {
    Budget budget = Budget.unlimited();
    Budget fork = budget.fork();
    Budget grandchild = fork.slice(1_000_000);
    fork.cancel();
    assertTrue(grandchild.isExhausted());
    assertFalse(budget.isExhausted());
  }

  @Test
  void aPassedDeadlineEndsTheFirstStep() {
    LimitReached limit = assertThrows(LimitReached.class, Budget.ofTime(Duration.ZERO)::spend);
    assertEquals("the time limit of 0 s was reached", limit.reason());
  }
}
