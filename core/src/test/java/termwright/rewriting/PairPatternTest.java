package termwright.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;

class PairPatternTest {
  private static final Symbol PLUS = Symbol.ac("+");

  @Test
  void agreesWithTheGeneralMatcher() {
    List<Symbol> free = List.of(Symbol.free("f", 1), Symbol.free("h", 2), Symbol.free("a", 0));
    RandomTerms terms =
        new RandomTerms(new Random(3), free, List.of(Variable.numbered(0), Variable.numbered(1)));
    int matches = 0;
    for (int round = 0; round < 5000; round++) {
      Application left = Application.of(PLUS, terms.upTo(3), terms.upTo(3));
      Application subject = Application.of(PLUS, terms.upTo(4), terms.upTo(4));
      Term[] bindings = PairPattern.of(left, 2).match(subject);
      assertEquals(
          Pattern.compile(left).matches(subject, Budget.unlimited()),
          bindings != null,
          left + " on " + subject);
      if (bindings != null) {
        assertEquals(subject, left.replaceVariables(x -> bindings[x.number()]));
        matches++;
      }
    }
    assertTrue(matches > 500, "only " + matches);
  }
}
