package termwright.termination.proof.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.rule;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import termwright.matching.Pattern;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;
import termwright.unification.Unifier;

/** The kernel's unification and matching against the engine's. */
class SyntacticTest {
  @Test
  void theyAgreeWithTheEngine() {
    RandomTerms terms =
        new RandomTerms(
            new Random(1965),
            List.of(
                Symbol.free("a", 0), Symbol.free("f", 1), Symbol.free("g", 2), Symbol.free("g", 2)),
            List.of(Variable.named("x"), Variable.named("y"), Variable.named("z")));
    int unified = 0;
    for (int run = 0; run < 3000; run++) {
      Term s = terms.upTo(7);
      Term t = terms.upTo(7);
      Optional<Substitution> unifier = Syntactic.unifier(s, t, BUDGET);
      assertEquals(new Unifier().of(s, t).exists(BUDGET), unifier.isPresent(), s + " and " + t);
      assertEquals(unifier.isPresent(), Syntactic.unifiable(s, t, BUDGET));
      unifier.ifPresent(found -> assertEquals(found.apply(s), found.apply(t)));
      assertEquals(
          Pattern.compile(s).first(t, BUDGET).isPresent(),
          Syntactic.matcher(s, t, BUDGET).isPresent(),
          s + " and " + t);
      unified += unifier.isPresent() ? 1 : 0;
    }
    assertTrue(unified > 500 && unified < 2500, unified + " unify");
  }

  @Test
  void aRuleSubsumesByBothSidesAtOnce() {
    assertTrue(Syntactic.subsumes(rule("f(x) -> g(x)"), rule("f(a) -> g(a)"), BUDGET));
    assertFalse(Syntactic.subsumes(rule("f(x) -> g(x)"), rule("f(a) -> g(b)"), BUDGET));
  }
}
