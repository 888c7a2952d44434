package termwright.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** In a wide sum, a summand whose variables are bound is looked up and not searched for. */
class WideSubjectTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Variable X = Variable.named("x");

  private static Term unary(String name, Term argument) {
    return Application.of(Symbol.free(name, 1), argument);
  }

  @Test
  void findsEachCommonArgumentWithLinearWork() {
    Random random = new Random(5);
    List<Term> summands = new ArrayList<>();
    Set<Term> common = new HashSet<>();
    for (int i = 0; i < 3000; i++) {
      Term name = Application.of(Symbol.free("c" + i, 0));
      int kind = random.nextInt(100);
      summands.add(unary(kind % 2 == 0 ? "g" : "h", name));
      if (kind == 0) {
        summands.add(unary("h", name));
        common.add(name);
      }
    }
    Term pattern = Application.of(PLUS, unary("g", X), unary("h", X), Variable.named("y"));
    List<Substitution> matchers =
        Pattern.compile(pattern).all(Application.of(PLUS, summands), Budget.ofWork(10_000));
    assertEquals(common.size(), matchers.size());
    assertEquals(common, new HashSet<>(matchers.stream().map(matcher -> matcher.get(X)).toList()));
  }
}
