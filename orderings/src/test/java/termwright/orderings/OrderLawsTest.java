package termwright.orderings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.limits.Budget;
import termwright.orderings.Sample.Family;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;

/** The laws that the paper proves, on seeded random parameters and on terms whose weights tie. */
class OrderLawsTest {
  private static final int SEEDS = Integer.getInteger("termwright.seeds", 250);

  /** Two terms under one order. */
  private record Trial(
      Sample sample, ReductionOrder order, List<Term> terms, Term s, Term t, int seed) {
    boolean greater(Term left, Term right) {
      return order.greater(left, right, Budget.unlimited());
    }

    boolean holds() {
      return greater(s, t);
    }

    Supplier<String> where() {
      return () -> "seed " + seed + ": " + s + " > " + t + " under " + order.parameters().lines();
    }
  }

  private static List<Trial> trials(Family family, boolean ground) {
    List<Trial> trials = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = new Sample(family, seed, ground);
      ReductionOrder order = sample.order();
      List<Term> terms = sample.ties(4, ground);
      for (Term s : terms) {
        for (Term t : terms) {
          trials.add(new Trial(sample, order, terms, s, t, seed));
        }
      }
    }
    return trials;
  }

  private static List<Trial> decreasing(Family family) {
    List<Trial> trials = trials(family, false).stream().filter(Trial::holds).toList();
    assertTrue(trials.size() > SEEDS, "too few comparable terms");
    return trials;
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "COUNTING")
  void agreesWithItsDefinition(Family family) {
    for (Trial trial : trials(family, false)) {
      boolean expected = new Definitions(trial.sample, false).greater(trial.s, trial.t);
      assertEquals(expected, trial.holds(), trial.where());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"KV", "KV_PRIME", "ACKBO", "ACKBO_SC", "ACRPO"})
  void theSamplesReachEveryCaseForSums(Family family) {
    Multiset<String> reached = HashMultiset.create();
    for (Trial trial : decreasing(family)) {
      String reason = trial.order.explain(trial.s, trial.t, Budget.unlimited()).reason();
      List.of("(a)", "(b)", "(c)").stream()
          .filter(letter -> reason.contains((family == Family.ACRPO ? "4" : "3") + letter))
          .forEach(reached::add);
    }
    assertEquals(3, reached.elementSet().size(), reached::toString);
  }

  @ParameterizedTest
  @EnumSource
  void isIrreflexiveAndTransitive(Family family) {
    int chains = 0;
    for (Trial trial : decreasing(family)) {
      assertNotEquals(trial.s, trial.t, trial.where());
      for (Term u : trial.terms) {
        if (trial.greater(trial.t, u)) {
          assertTrue(trial.greater(trial.s, u), trial.where());
          chains++;
        }
      }
    }
    assertTrue(chains >= SEEDS / 3, "only " + chains + " chains");
  }

  /** KV is left out: the paper proves nothing for it but that KV' contains it. */
  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "KV")
  void isClosedUnderSubstitutionsAndContexts(Family family) {
    for (Trial trial : decreasing(family)) {
      Substitution sigma = trial.sample.substitution();
      assertTrue(trial.greater(sigma.apply(trial.s), sigma.apply(trial.t)), trial.where());
      for (Symbol f : trial.sample.symbols) {
        if (f.arity() > 0) {
          Term other = trial.sample.term(3, false);
          boolean first = trial.sample.random.nextBoolean();
          Term s = inside(f, trial.s, other, first);
          assertTrue(trial.greater(s, inside(f, trial.t, other, first)), trial.where());
        }
      }
    }
  }

  private static Term inside(Symbol f, Term hole, Term other, boolean first) {
    return Application.of(
        f, f.arity() == 1 ? List.of(hole) : first ? List.of(hole, other) : List.of(other, hole));
  }

  @ParameterizedTest
  @EnumSource
  void hasTheSubtermProperty(Family family) {
    for (Trial trial : trials(family, false)) {
      if (trial.s.equals(trial.t)) {
        for (Term subterm : trial.s.subterms()) {
          assertEquals(!subterm.equals(trial.s), trial.greater(trial.s, subterm), trial.where());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void isTotalOnGroundTermsIfThePrecedenceIs(Family family) {
    for (Trial trial : trials(family, true)) {
      assertEquals(family != Family.KV, trial.order.isGroundTotal(), trial.where());
      assertTrue(
          trial.s.equals(trial.t) || trial.holds() != trial.greater(trial.t, trial.s),
          trial.where());
    }
  }

  @ParameterizedTest
  @EnumSource
  void extendsToNewNamesAndALeastConstant(Family family) {
    Term name = Application.of(Symbol.free("name", 0));
    Term least = Application.of(Symbol.free("least", 0));
    List<Symbol> fresh =
        List.of(Symbol.free("a", 0), Symbol.free("name", 0), Symbol.free("least", 0));
    for (Trial trial : trials(family, true).subList(0, 4 * SEEDS)) {
      ReductionOrder extended = trial.order.extendedTo(fresh);
      assertEquals(trial.order.isGroundTotal(), extended.isGroundTotal(), trial.where());
      assertEquals(trial.holds(), extended.greater(trial.s, trial.t, Budget.unlimited()));
      assertTrue(extended.greater(trial.s, name, Budget.unlimited()), trial.where());
      assertTrue(extended.greater(name, least, Budget.unlimited()), trial.where());
    }
  }

  @Test
  void theorem52SteinbachIsAcKboWithMinimalAcSymbols() {
    for (Trial trial : trials(Family.STEINBACH, false)) {
      ReductionOrder acKbo = Orders.acKbo(trial.sample.precedence, trial.sample.weights);
      assertEquals(
          trial.holds(), acKbo.greater(trial.s, trial.t, Budget.unlimited()), trial.where());
    }
  }

  @Test
  void kvIsWithinKvPrime() {
    for (Trial trial : decreasing(Family.KV)) {
      ReductionOrder primed = Orders.kvPrime(trial.sample.precedence, trial.sample.weights);
      assertTrue(primed.greater(trial.s, trial.t, Budget.unlimited()), trial.where());
    }
  }

  @Test
  void lemma75BothDefinitionsOfAcRpoAgree() {
    for (Trial trial : trials(Family.ACRPO, false)) {
      boolean rubio = new Definitions(trial.sample, true).greater(trial.s, trial.t);
      assertEquals(rubio, trial.holds(), trial.where());
    }
  }

  @Test
  void acRpoAgreesWithItsDefinitionOnSumsThatShareManyArguments() {
    for (Trial trial : trials(Family.ACRPO, false).subList(0, 3 * SEEDS)) {
      Term shared = Application.of(Symbol.free("g", 1), trial.sample.term(1, false));
      Term s = Application.of(Symbol.ac("+"), trial.s, shared, shared, shared);
      Term t = Application.of(Symbol.ac("+"), trial.t, shared, shared, shared);
      assertEquals(
          new Definitions(trial.sample, false).greater(s, t), trial.greater(s, t), trial.where());
    }
  }

  @ParameterizedTest
  @EnumSource
  void explainsEveryAnswerAndRestsEachYesOnTrueComparisons(Family family) {
    for (Trial trial : trials(family, false).subList(0, 4 * SEEDS)) {
      Explanation explanation = trial.order.explain(trial.s, trial.t, Budget.unlimited());
      assertEquals(explanation.holds(), !explanation.lines().get(0).contains(" fails  ["));
      assertFalse(
          explanation.holds()
              && explanation.premises().stream().anyMatch(premise -> !premise.holds()),
          trial.where());
    }
  }
}
