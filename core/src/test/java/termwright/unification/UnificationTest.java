package termwright.unification;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.MixedSignature.term;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.matching.Pattern;
import termwright.problem.InputException;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.MixedSignature;
import termwright.testing.RandomTerms;

class UnificationTest {
  private static final List<Variable> XYZ = Stream.of("x", "y", "z").map(Variable::named).toList();

  private final Unifier unifier = new Unifier();
  private final Budget budget = Budget.unlimited();

  /** The counts are Maude 3.2's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x + y             ; u + v                 ; 7
          x + x + y + a     ; b + b + z             ; 4
          x + a             ; y + b                 ; 2
          x + x             ; y + y + y             ; 1
          x + y + z         ; u + v + w             ; 265
          x + x + y         ; u + v + v             ; 7
          x + f(y)          ; f(a) + z + z          ; 3
          f(x + y) + z      ; f(u + v) + f(a + w)   ; 11
          (x * y) + z       ; (u * v) + (w * a)     ; 11
          k(x + y, z)       ; k(a + b, u + v)       ; 9
          x + y             ; f(x) + z              ; 2
          x + a             ; f(x) + b              ; 0
          h(x + y, x * z)   ; h(u + a, v * v)       ; 14
          x + x + x         ; u + v + w             ; 981
          x1 + x2 + x3 + x4 ; y1 + y2 + y3          ; 2161
          x1 + x2 + x3 + x4 ; y1 + y2 + y3 + y4     ; 41503
          """)
  void countsTheMostGeneralUnifiers(String left, String right, int count) {
    Term s = term(left);
    Term t = term(right);
    List<Substitution> unifiers = unifier.of(s, t).mostGeneral(budget);
    assertEquals(count, unifiers.size());
    unifiers.forEach(sigma -> assertEquals(sigma.apply(s), sigma.apply(t)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+ a b", "+ + f a", "+ * a", "k f a b", "+ * k h f a"})
  void isSoundCompleteAndMinimal(String symbols) {
    List<List<Term>> groundValues = groundValues(symbols);
    int solved = 0;
    for (int seed = 0; seed < 120; seed++) {
      RandomTerms terms = MixedSignature.random(new Random(seed), symbols, "x y z x y z");
      Term s = terms.term(3 + seed % 5);
      Term t = terms.term(3 + seed % 4);
      List<Pattern> images = new ArrayList<>();
      List<Substitution> unifiers = unifier.of(s, t).mostGeneral(budget);
      for (Substitution sigma : unifiers) {
        assertEquals(sigma.apply(s), sigma.apply(t), s + " = " + t);
        assertEquals(sigma.apply(XYZ), sigma.apply(sigma.apply(XYZ)), "idempotent");
        images.add(Pattern.compile(sigma.apply(XYZ)));
      }
      for (Substitution sigma : unifiers) {
        assertEquals(1, covering(images, sigma.apply(XYZ)), s + " = " + t + " by " + sigma);
      }
      for (List<Term> values : groundValues) {
        Substitution ground = ground(values);
        if (ground.apply(s).equals(ground.apply(t))) {
          assertTrue(covering(images, values) > 0, s + " = " + t + " by " + ground);
          solved++;
        }
      }
    }
    assertTrue(solved > 100, "too few ground solutions: " + solved);
  }

  @Test
  void pruningDropsExactlyTheUnifiersWithARejectedInstance() {
    Rewriter rules =
        Rewriter.of(
            Stream.of("x + x -> b", "x + b -> x", "f(x) + f(y) -> f(x + y)", "f(f(x)) -> x")
                .map(MixedSignature::rule)
                .toList());
    Predicate<Term> reducible = t -> rules.isReducible(t, budget);
    int dropped = 0;
    int kept = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      RandomTerms terms = MixedSignature.random(random, "+ + + f a b", "x y z u v w");
      List<Term> watched = List.of(terms.upTo(5), terms.upTo(3), terms.upTo(1));
      Unification problem = unifier.of(terms.upTo(6), terms.upTo(7));
      List<Substitution> all = problem.all(budget);
      List<Substitution> expected =
          all.stream().filter(sigma -> sigma.apply(watched).stream().noneMatch(reducible)).toList();
      assertEquals(expected, problem.pruning(watched, reducible).all(budget), "seed " + seed);
      dropped += all.size() - expected.size();
      kept += expected.size();
    }
    assertTrue(dropped > 100 && kept > 100, dropped + " dropped, " + kept + " kept");
  }

  @Test
  void pruningSkipsTheSubsetsOfARejectedVector() {
    Rewriter xor = Rewriter.of(List.of(MixedSignature.rule("x + x -> b")));
    Budget little = Budget.ofWork(20_000);
    Unification problem =
        unifier
            .of(term("x + x + x + x"), term("u + v + w + z"))
            .pruning(
                Stream.of("u", "v", "w", "z").map(Variable::named).toList(),
                t -> xor.isReducible(t, little));
    assertEquals(1, problem.all(little).size());
  }

  @Test
  void theFirstUnifierComesAtOnceAndTheRestStopAtTheBudget() {
    Unification problem = unifier.of(sum("x%d", 9), sum("y%d", 9));
    assertTrue(problem.exists(Budget.ofWork(5000)));
    assertTrue(unifier.of(sum("x%d", 11), sum("f(y%d)", 11)).exists(Budget.ofWork(50_000)));
    assertThrows(LimitReached.class, () -> problem.all(Budget.ofWork(50_000)));
  }

  @Test
  void aLimitSaysWhetherItCutAnythingOff() {
    for (String left : List.of("x + y", "k(x + y, a)")) {
      Unification problem = unifier.of(term(left), term(left.replace("x + y", "u + v")));
      List<Substitution> seen = new ArrayList<>();
      assertFalse(problem.forEachMostGeneral(6, budget, seen::add));
      assertEquals(6, seen.size());
      assertTrue(problem.forEachMostGeneral(7, budget, any -> true));
    }
  }

  @Test
  void freshVariablesAvoidThoseOfTheProblemAndTheCaller() {
    Unification problem = unifier.of(term("x + x"), term("y + y + y")).freshFrom(40);
    assertEquals(
        List.of(Variable.numbered(40)),
        List.copyOf(problem.all(budget).get(0).apply(term("h(x, y)")).variables()));
  }

  @Test
  void aWideGroundSumIsMatched() {
    Term wide = sum("c%d", 2000);
    assertEquals(
        2000 - 1,
        unifier.of(term("f(x) + y + f(c0)"), sum("f(c%d)", 2000)).mostGeneral(budget).size());
    assertFalse(unifier.of(wide, term("x + x + y + y")).exists(Budget.ofWork(99_990)));
  }

  @Test
  void sharedSubtermsDoNotBlowUp() {
    Term variables =
        term(IntStream.rangeClosed(1, 60).mapToObj(i -> "x" + i).collect(joining(", ", "t(", ")")));
    Term pairs =
        term(
            IntStream.range(0, 60)
                .mapToObj(i -> "h(x" + i + ", x" + i + ")")
                .collect(joining(", ", "t(", ")")));
    Substitution sigma = unifier.of(variables, pairs).all(budget).get(0);
    assertEquals(61, sigma.get(Variable.named("x60")).depth());
    Term renamed = Renaming.numberingFrom(0).apply(sigma.get(Variable.named("x60")));
    assertEquals(List.of(Variable.numbered(0)), List.copyOf(renamed.variables()));
  }

  /** Each of n variables is resolved along a chain of up to n bindings. */
  @Test
  void longChainsOfBindingsArePaidFor() {
    List<Term> chain = IntStream.rangeClosed(0, 5000).<Term>mapToObj(Variable::numbered).toList();
    Symbol tuple = Symbol.free("t", 5000);
    Unification problem =
        unifier.of(
            Application.of(tuple, chain.subList(0, 5000)),
            Application.of(tuple, chain.subList(1, 5001)));
    assertThrows(LimitReached.class, () -> problem.all(Budget.ofWork(25_000)));
  }

  @Test
  void unifiesDeepTerms() {
    String open = "f(".repeat(99_990);
    String close = ")".repeat(99_990);
    Term deep = term(open + "x + a" + close);
    assertEquals(2, unifier.of(deep, term(open + "y + b" + close)).mostGeneral(budget).size());
    assertFalse(unifier.of(deep, term("x")).exists(budget));
  }

  @Test
  void refusesAnAssociativeSymbolByName() {
    Unification problem = unifier.of(term("cat(x, a)"), term("cat(a, x)"));
    String message = assertThrows(InputException.class, () -> problem.all(budget)).getMessage();
    assertTrue(message.contains("modulo cat"), message);
  }

  private static Term sum(String format, int width) {
    return term(IntStream.range(0, width).mapToObj(format::formatted).collect(joining(" + ")));
  }

  private long covering(List<Pattern> images, List<Term> values) {
    return images.stream().filter(image -> image.matches(values, budget)).count();
  }

  /** All triples of the small ground terms. */
  private static List<List<Term>> groundValues(String symbols) {
    RandomTerms ground = MixedSignature.random(new Random(0), symbols, "");
    List<Term> small =
        Stream.generate(() -> ground.upTo(5))
            .limit(500)
            .distinct()
            .sorted(Comparator.comparingInt(Term::size))
            .limit(9)
            .toList();
    return Lists.cartesianProduct(small, small, small);
  }

  private static Substitution ground(List<Term> values) {
    return new Substitution(
        Map.of(XYZ.get(0), values.get(0), XYZ.get(1), values.get(1), XYZ.get(2), values.get(2)));
  }
}
