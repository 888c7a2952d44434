package termwright.rewriting;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.MixedSignature.rule;
import static termwright.testing.MixedSignature.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.MixedSignature;
import termwright.testing.NaiveMatching;
import termwright.testing.RandomTerms;

class RewriterTest {
  private final Budget budget = Budget.unlimited();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + x -> 0                  | a + b + a                 | b + 0
          x + x -> 0; x + 0 -> x      | a + b + a + b + f(y + y)  | f(0)
          x + a -> f(x); b + b -> c   | a + b + b                 | f(c)
          cat(a, b) -> c              | cat(b, a, b, a)           | cat(b, c, a)
          cat(x, x) -> x              | cat(a, b, a, b, a, a)     | cat(a, b, a)
          k(x, a) -> x                | k(a, k(b, a))             | b
          a -> b + c; b + b -> d      | a + a                     | c + c + d
          """)
  void rewritesWithExtensions(String rules, String start, String normal) {
    assertEquals(term(normal), rewriter(rules).normalize(term(start), budget));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+ f a b", "+ * f a", "cat f a b", "h f a b", "+ * k cat h f a b"})
  void agreesWithTheDefinition(String symbols) {
    int steps = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      RandomTerms terms = MixedSignature.random(random, symbols, "x y");
      List<Rule> rules = shrinkingRules(terms, 2 + seed % 12);
      Rewriter rewriter = Rewriter.of(rules);
      rewriter.remove(rules.remove(random.nextInt(rules.size())));
      for (int round = 0; round < 6; round++) {
        Term start = terms.upTo(10);
        String problem = start + " under " + rules;
        Set<Term> reducts = reducts(rules, start);
        List<Step> all = rewriter.steps(start, budget);
        all.forEach(step -> assertEquals(start, step.source(), problem));
        assertEquals(reducts, all.stream().map(Step::target).collect(toSet()), problem);
        assertEquals(!reducts.isEmpty(), rewriter.isReducible(start, budget), problem);
        assertEquals(
            !reducts.isEmpty(),
            rewriter.step(start, budget).map(Step::target).filter(reducts::contains).isPresent(),
            problem);
        steps += assertReplays(rewriter, start);
        assertEquals(Set.of(), reducts(rules, rewriter.normalize(start, budget)), problem);
      }
    }
    assertTrue(steps > 100, "too few steps: " + steps);
  }

  @Test
  void aDerivationReplaysWhereASharedValueIsNormalisedOnce() {
    Rewriter rewriter = rewriter("x * f(y) -> h(x, x * y) + x; a * a -> b; h(b, x) -> x");
    assertTrue(assertReplays(rewriter, term("h(a * a * f(c) * f(f(a)), a * a)")) > 3);
  }

  @Test
  void normalisesAnInstanceWithoutBuildingIt() {
    Rewriter rewriter = rewriter("x + x -> b; x + b -> x; f(f(x)) -> x");
    RandomTerms terms = MixedSignature.random(new Random(3), "+ * f h a b", "x y");
    for (int round = 0; round < 1000; round++) {
      Term term = terms.upTo(9);
      Substitution normal =
          Substitution.of(Variable.named("x"), rewriter.normalize(terms.upTo(7), budget));
      assertEquals(
          rewriter.normalize(normal.apply(term), budget), rewriter.normalize(term, normal, budget));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a -> b; b -> c; c -> b           | f(a)    | loop
          f(x) -> h(a, f(x))               | f(a)    | loop
          h(x, y) -> h(f(y), x); f(x) -> x | h(a, b) | loop
          f(x) -> f(h(x, x))               | f(a)    | symbols
          f(x) -> f(x + x)                 | f(a)    | symbols
          f(x) -> g(f(g(x)))               | f(a)    | levels
          """)
  void saysWhyItDoesNotStop(String rules, String start, String reason) {
    LimitReached limit =
        assertThrows(LimitReached.class, () -> rewriter(rules).normalize(term(start), budget));
    assertTrue(limit.reason().contains(reason), limit.reason());
  }

  @Test
  void aRedexThatComesTwiceIsNoLoop() {
    assertEquals(term("t(b, b, b)"), rewriter("a -> b").normalize(term("t(a, a, a)"), budget));
  }

  @Test
  void rewritesADeepTerm() {
    Term numeral = term("s(".repeat(100_000) + "0" + ")".repeat(100_000));
    Rewriter doubling = rewriter("f(s(x)) -> s(s(f(x))); f(0) -> 0");
    Term twice = Substitution.of(Variable.named("x"), numeral).apply(term("f(x)"));
    assertTrue(doubling.isReducible(twice, budget));
    assertEquals(
        "s(".repeat(200_000) + "0" + ")".repeat(200_000),
        doubling.normalize(twice, budget).toString());
  }

  /** The budget allows about n log n steps' work; copying the sum at each step would need n^2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x) -> a; x + x -> x                    | f(c%d)             | a
          x + f(x) -> 0; x + 0 -> x                | c%1$d + f(c%1$d)   | 0
          f(x) + f(y) -> f(a)                      | f(c%d)             | f(a)
          f(x) + y -> y                            | f(c%d) + a         | WIDE
          """)
  void rewritesAWideSum(String rules, String summand, String normal) {
    int count = summand.contains("+") ? 50_000 : 100_000;
    Term sum = term(IntStream.range(0, count).mapToObj(summand::formatted).collect(joining(" + ")));
    Term expected = term(normal.equals("WIDE") ? "a + ".repeat(count - 1) + "a" : normal);
    assertEquals(expected, rewriter(rules).normalize(sum, Budget.ofWork(3_000_000)));
  }

  @Test
  void aDerivationInWideTermsReplays() {
    Rewriter rewriter =
        rewriter("x + f(x) -> g(x); g(x) + g(y) -> b; x + b -> x; cat(f(x), x) -> g(x)");
    String pairs =
        IntStream.range(0, 90).mapToObj("f(c%1$d), c%1$d"::formatted).collect(joining(", "));
    assertTrue(
        assertReplays(rewriter, term("h(cat(" + pairs + "), " + pairs.replace(",", " +") + ")"))
            > 200);
  }

  @Test
  void aCopyHasRulesOfItsOwn() {
    Rewriter original = rewriter("a -> b");
    Rewriter copy = original.copy();
    copy.add(rule("b -> c"));
    assertEquals(term("c"), copy.normalize(term("a"), budget));
    assertFalse(original.isReducibleAtRoot(term("b"), budget));
  }

  @Test
  void extensionsAreThoseThatTheRuleDoesNotCover() {
    assertEquals("[x + x + _0 -> _0 + b]", Extensions.of(rule("x + x -> b")).toString());
    assertEquals(List.of(), Extensions.of(rule("x + b -> x")));
    assertEquals(List.of(), Extensions.of(rule("f(x + x) -> b")));
    assertEquals(3, Extensions.of(rule("cat(a, b) -> a")).size());
  }

  private int assertReplays(Rewriter rewriter, Term start) {
    List<Step> derivation = rewriter.derivation(start, budget);
    Term current = start;
    for (Step step : derivation) {
      assertTrue(rewriter.rules().contains(step.rule()));
      assertEquals(current, step.source(), start + " under " + rewriter.rules());
      current = step.target();
    }
    assertEquals(rewriter.normalize(start, budget), current);
    return derivation.size();
  }

  private static Rewriter rewriter(String rules) {
    return Rewriter.of(Stream.of(rules.split(";")).map(MixedSignature::rule).toList());
  }

  /** Rules that terminate, since the right side is smaller and has no variable twice. */
  private static List<Rule> shrinkingRules(RandomTerms terms, int count) {
    return new ArrayList<>(
        Stream.generate(() -> new Rule(terms.term(3 + terms.random().nextInt(4)), terms.upTo(4)))
            .filter(rule -> rule.isWellFormed() && rule.right().size() < rule.left().size())
            .filter(rule -> !rule.right().toString().matches(".*([xy]).*\\1.*"))
            .limit(count)
            .distinct()
            .toList());
  }

  /** One step at any position of any binary bracketing of the term. */
  private static Set<Term> reducts(List<Rule> rules, Term term) {
    Set<Term> reducts = new HashSet<>();
    for (Rule rule : rules) {
      NaiveMatching.matchers(List.of(rule.left()), List.of(term))
          .forEach(matcher -> reducts.add(new Substitution(matcher).apply(rule.right())));
    }
    if (term instanceof Application application && application.count() > 0) {
      for (List<Term> arguments : NaiveMatching.splits(application, application.symbol().arity())) {
        for (int i = 0; i < arguments.size(); i++) {
          for (Term reduct : reducts(rules, arguments.get(i))) {
            List<Term> replaced = new ArrayList<>(arguments);
            replaced.set(i, reduct);
            reducts.add(Application.of(application.symbol(), replaced));
          }
        }
      }
    }
    return reducts;
  }
}
