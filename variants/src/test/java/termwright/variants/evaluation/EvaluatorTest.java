package termwright.variants.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.variants.evaluation.Reasoner.ALL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;
import termwright.variants.OnDeepStack;
import termwright.variants.Theories;
import termwright.variants.theory.RewriteTheory;

@ExtendWith(OnDeepStack.class)
class EvaluatorTest {
  private static final String NAMES = "termwright.variants.Theories#names";
  private static final List<Variable> VARIABLES = List.of(Variable.named("x"), Variable.named("y"));

  private final Budget budget = Budget.unlimited();
  private final Random random = new Random(7);

  private static Term read(String theory, String text) {
    return TermReader.of(Theories.problem(theory)).read(text);
  }

  private static Evaluator in(String theory) {
    return new Evaluator(Theories.of(theory));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          xor; x + y; 7
          xor; x + y + z; 57
          xor; x + a; 4
          xor; x + x + y; 1
          xor-ed; d(x, y, z); 8
          aci; x + y; 5
          ag; x * y; 47
          ag; inv(x); 4
          ag; x * a; 6
          dh; x ^ y; 47
          dh; g ^ (x * y); 48
          dh; pair(x ^ y, z ^ u); 2209
          blind-signature; unblind(sign(x, y), z); 2
          bilinear-commutative; em(x, y); 48
          old-dh-weak; (g ^ x) ^ y; 2
          old-dh-weak; (g ^ a) ^ b; 1
          toy-3; pair(dh(x, pk(y)), dh(x, pk(y))); 2
          toy-1; h(x); 1
          """)
  void countsTheMostGeneralVariants(String theory, String term, int count) {
    assertEquals(count, in(theory).variants(read(theory, term), ALL, budget).stream().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          xor; x + y; u + v; 1
          xor; f(x) + f(y); f(a) + f(b); 2
          xor; x + f(x); a; 0
          xor; x + f(x + y); y + f(z); 1
          ag; x * y; u * v; 1
          ag; x * x; y * y * y; 1
          ag; x * x; a; 0
          ag; x * x * y * y * y; a; 1
          ag; x * x * y * y; u * u * u * u * a; 0
          dh; z ^ (x * y); z ^ (u * v); 1
          dh; g ^ (x * y); g ^ (u * v); 1
          dh; g ^ x; (g ^ a) ^ b; 1
          dh; x ^ y; g ^ a; 1
          aci; x + y; a + b; 7
          blind-signature; get(x); a; 1
          old-dh-weak; (g ^ x) ^ y; (g ^ a) ^ b; 2
          toy-3; dh(x, pk(a)); dh(a, y); 1
          toy-1; p(x, y); g(0, z); 1
          """)
  void countsTheMostGeneralUnifiers(String theory, String s, String t, int count) {
    assertEquals(
        count, in(theory).unifiers(read(theory, s), read(theory, t), ALL, budget).stream().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          dh; (g ^ x) ^ y; (g ^ y) ^ x; true
          dh; g ^ x; x ^ g; false
          old-dh-weak; h((g ^ x) ^ y); h((g ^ y) ^ x); true
          old-dh-weak; (a ^ x) ^ y; (a ^ y) ^ x; false
          toy-1; g(a, b); f(a, amin); true
          toy-1; g(a, b); f(b, b); false
          toy-3; dh(a, pk(dh(b, pk(c)))); dh(dh(c, pk(b)), pk(a)); true
          """)
  void decidesEquality(String theory, String s, String t, boolean equal) {
    assertEquals(equal, in(theory).equal(read(theory, s), read(theory, t), budget));
  }

  private RandomTerms openTerms(RewriteTheory theory) {
    List<Symbol> symbols = new ArrayList<>(theory.symbols());
    symbols.addAll(List.of(Symbol.free("a", 0), Symbol.free("free", 2)));
    return new RandomTerms(random, symbols, VARIABLES);
  }

  private Substitution normalGround(RewriteTheory theory, Evaluator evaluator, int size) {
    RandomTerms ground = MimicryTest.groundTerms(theory, random);
    Map<Variable, Term> images = new LinkedHashMap<>();
    VARIABLES.forEach(x -> images.put(x, evaluator.normalForm(ground.upTo(size), budget)));
    return new Substitution(images);
  }

  private static List<Term> tuple(Term term, Substitution substitution, Term value) {
    List<Term> terms = new ArrayList<>(substitution.apply(List.copyOf(term.variables())));
    terms.add(value);
    return terms;
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void variantsAreSoundCompleteAndMinimal(String name) {
    RewriteTheory theory = Theories.of(name);
    Evaluator evaluator = new Evaluator(theory);
    for (int i = 0; i < 8; i++) {
      Term term = openTerms(theory).upTo(theory.rules().size() > 30 ? 4 : 6);
      List<Pattern> patterns = new ArrayList<>();
      List<Variant> variants = evaluator.variants(term, ALL, budget).stream().toList();
      variants.forEach(v -> patterns.add(Pattern.compile(tuple(term, v.substitution(), v.term()))));
      for (Variant variant : variants) {
        assertTrue(evaluator.equal(variant.substitution().apply(term), variant.term(), budget));
        List<Term> own = tuple(term, variant.substitution(), variant.term());
        assertEquals(1, patterns.stream().filter(p -> p.matches(own, budget)).count(), "" + term);
      }
      for (int j = 0; j < 30; j++) {
        Substitution ground = normalGround(theory, evaluator, 6);
        List<Term> wanted = tuple(term, ground, evaluator.normalForm(ground.apply(term), budget));
        assertTrue(patterns.stream().anyMatch(p -> p.matches(wanted, budget)), term + " " + wanted);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void unifiersAreSoundAndComplete(String name) {
    RewriteTheory theory = Theories.of(name);
    Evaluator evaluator = new Evaluator(theory);
    List<Term> variables = List.copyOf(VARIABLES);
    int solutions = 0;
    for (int i = 0; i < 8; i++) {
      Term s = openTerms(theory).upTo(4);
      // Unrelated terms seldom have a solution, so every other problem is given one.
      Substitution planted = normalGround(theory, evaluator, 3);
      Term t =
          i % 2 == 0 ? openTerms(theory).upTo(3) : evaluator.normalForm(planted.apply(s), budget);
      List<Substitution> unifiers = evaluator.unifiers(s, t, ALL, budget).stream().toList();
      unifiers.forEach(u -> assertTrue(evaluator.equal(u.apply(s), u.apply(t), budget)));
      for (int j = 0; j < 40; j++) {
        Substitution ground = j == 0 ? planted : normalGround(theory, evaluator, 3);
        List<Term> images = ground.apply(variables);
        boolean solves = evaluator.equal(ground.apply(s), ground.apply(t), budget);
        solutions += solves ? 1 : 0;
        assertEquals(
            solves,
            unifiers.stream().anyMatch(u -> evaluator.subsumes(u.apply(variables), images, budget)),
            s + " = " + t + " under " + ground);
      }
    }
    assertTrue(solutions >= 8, "only " + solutions + " substitutions were solutions");
  }

  @Test
  void countsIndependentPartsWithoutMultiplyingThemOut() {
    StringBuilder parts = new StringBuilder("x0 ^ y0");
    for (int i = 1; i < 20; i++) {
      parts.append(", x%d ^ y%d".formatted(i, i));
    }
    Answers<Variant> variants = in("dh").variants(read("dh", "f(" + parts + ")"), ALL, budget);
    assertEquals(BigInteger.valueOf(47).pow(20), variants.count());
  }

  @Test
  void aLimitStopsTheWorkEarly() {
    Term term = read("ag", "x1 * x2 * x3 * x4 * x5 * x6 * x7 * x8");
    Evaluator evaluator = in("ag");
    Answers<Variant> some = evaluator.variants(term, 5, Budget.ofWork(3_000_000));
    assertFalse(some.isComplete());
    assertEquals(
        5,
        some.stream()
            .filter(v -> evaluator.equal(v.substitution().apply(term), v.term(), budget))
            .count());
    assertTrue(evaluator.variants(read("ag", "inv(x)"), 4, budget).isComplete());
  }

  @Test
  void evaluatesADeepTerm() {
    Term deep = read("toy-3", "dh(a, pk(".repeat(1_500) + "invalid" + "))".repeat(1_500));
    assertEquals(1, in("toy-3").variants(deep, ALL, budget).stream().count());
  }
}
