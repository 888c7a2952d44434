package termwright.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.MixedSignature.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.MixedSignature;
import termwright.testing.NaiveMatching;
import termwright.testing.RandomTerms;

class PatternTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void anIntegrandHasOneMatcher() {
    List<Substitution> matchers =
        Pattern.compile(term("I((x + (y * z)) * pow(z, w), z)"))
            .all(term("I(pow(t, n) * ((t * b) + a), t)"), budget);
    assertEquals(1, matchers.size());
    assertEquals(term("four(a, b, t, n)"), matchers.get(0).apply(term("four(x, y, z, w)")));
  }

  @Test
  void commutativeArgumentsAreSwapped() {
    assertEquals(
        List.of(Substitution.of(Variable.named("x"), term("a"))),
        Pattern.compile(term("k(x, b)")).all(term("k(b, a)"), budget));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+ f a b", "+ + * f a b", "cat f a b", "k h f a", "+ * k cat h f a b"})
  void findsEachMatcherOfTheEnumerationOnce(String symbols) {
    int compared = 0;
    int matched = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      RandomTerms open = MixedSignature.random(random, symbols, "x y z x y");
      RandomTerms values = MixedSignature.random(random, symbols, "x");
      List<Term> patterns = Stream.generate(() -> open.upTo(7)).limit(1 + seed % 3).toList();
      List<Term> subjects = new ArrayList<>(substitution(values).apply(patterns));
      if (seed % 4 == 0) {
        subjects.set(0, substitution(values).apply(patterns.get(0)));
      }
      if (subjects.stream().anyMatch(PatternTest::isTooWideToEnumerate)) {
        continue;
      }
      Set<Map<Variable, Term>> expected = NaiveMatching.matchers(patterns, subjects);
      Pattern pattern = Pattern.compile(patterns);
      List<Map<Variable, Term>> found =
          pattern.all(subjects, budget).stream().map(Substitution::bindings).toList();
      String problem = patterns + " on " + subjects;
      assertEquals(expected, new HashSet<>(found), problem);
      assertEquals(expected.size(), found.size(), problem);
      assertEquals(!expected.isEmpty(), pattern.matches(subjects, budget), problem);
      compared++;
      matched += found.size() > 1 ? 1 : 0;
    }
    assertTrue(compared >= 1400, "only " + compared + " problems were small enough to enumerate");
    assertTrue(matched > 20, "too few problems had several matchers: " + matched);
  }

  @Test
  void theFirstOfAstronomicallyManyMatchersComesAtOnce() {
    Term variables = sum("x", 20);
    for (Term subject : List.of(sum("c", 20), sum("c", 60), term("a + b + ".repeat(10) + "a"))) {
      Substitution first = Pattern.compile(variables).first(subject, Budget.ofWork(999)).get();
      assertEquals(subject, first.apply(variables));
    }
  }

  @Test
  void sumsThatShareVariablesFailWithoutSearch() {
    Pattern pattern = Pattern.compile(List.of(term("x + y + z"), term("x + y + z + w + w")));
    Term wide = sum("c", 40);
    List<Term> subjects = List.of(wide, term(wide + " + a + a + b"));
    assertFalse(pattern.matches(subjects, Budget.ofWork(200)));
  }

  @Test
  void enumerationStopsAtTheBudget() {
    Pattern pattern = Pattern.compile(term("x + y"));
    assertThrows(LimitReached.class, () -> pattern.all(sum("c", 40), Budget.ofWork(1000)));
  }

  /** No share is ever taken back here, but there are 4,000,000 to choose. */
  @Test
  void manyVariablesPayForTheirShares() {
    Pattern pattern = Pattern.compile(sum("x", 2000));
    Term subject = sum("c", 2000);
    assertThrows(LimitReached.class, () -> pattern.matches(subject, Budget.ofWork(10_000)));
    assertTrue(pattern.matches(subject, Budget.ofWork(200_000)));
  }

  @Test
  void aTableOfSharesThatCannotExistIsALimitOfSize() {
    Pattern pattern = Pattern.compile(sum("x", 50_000));
    Term subject = sum("c", 50_000);
    LimitReached limit = assertThrows(LimitReached.class, () -> pattern.matches(subject, budget));
    assertEquals(LimitReached.Kind.SIZE, limit.kind());
  }

  @Test
  void matchesADeepPatternAndAWideSum() {
    Term deep = term("f(".repeat(100_000) + "x" + ")".repeat(100_000));
    Substitution tip = Substitution.of(Variable.named("x"), term("f(a)"));
    assertEquals(List.of(tip), Pattern.compile(deep).all(tip.apply(deep), budget));

    Term wide = sum("c", 100_000);
    Term pattern = term("x + y + c77777");
    assertEquals(wide, Pattern.compile(pattern).first(wide, budget).get().apply(pattern));
  }

  private static Term sum(String prefix, int width) {
    return term(
        IntStream.range(0, width).mapToObj(i -> prefix + i).collect(Collectors.joining(" + ")));
  }

  private static Substitution substitution(RandomTerms values) {
    Map<Variable, Term> images = new HashMap<>();
    Stream.of("x", "y", "z").forEach(name -> images.put(Variable.named(name), values.upTo(4)));
    return new Substitution(images);
  }

  private static boolean isTooWideToEnumerate(Term term) {
    return term.subterms().stream().anyMatch(t -> t instanceof Application a && a.width() > 5);
  }
}
