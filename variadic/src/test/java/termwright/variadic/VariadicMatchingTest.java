package termwright.variadic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.variadic.Associativity.CLASSICAL;
import static termwright.variadic.Associativity.LAX;
import static termwright.variadic.Associativity.STRICT;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.limits.Budget;
import termwright.problem.InputException;

class VariadicMatchingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f=A | f(xs___) | f(a, a) | 5
          f=AC | f(x_, y_) | f(a, b) | 8
          f=AC | f(xs___, ys___) | f(a, b) | 26
          f=A | f(x_, ys___) | f(a, b, c) | 13
          f=C | f(xs___) | f(a, b, b) | 3
          - | f(xs___, a, ys___) | f(a, b, a) | 2
          f=A | f(F_(y_), b, z_) | f(a, b, b) | 4
          f=AC | f(x_, x_) | f(a, a, b, b) | 1
          f=AC | f(x_, x_) | f(a, a, b) | 0
          f=AC g=AC | h(f(xs___), g(xs___)) | h(f(a, g(b)), g(f(a), b)) | 2
          f=C | h(f(xs___), xs___) | h(f(a, b), b, a) | 1
          f=A | f(F_(xs___), a) | f(a) | 0
          f=A | f(x_) | f(f()) | 2
          f=AC | F_(x_, F_(y_)) | f(a, b) | 8
          f=A | f(xs___) | f() | 1
          """)
  void countsStrictMatchers(String symbols, String pattern, String subject, int count) {
    assertEquals(count, Example.of(STRICT, symbols, pattern, subject).countMatchers());
  }

  @Test
  void countsLaxSolvedSets() {
    assertEquals(
        List.of(
            "{x = a, ys = {{b}}[f]}",
            "{x = b, ys = {{a}}[f]}",
            "{x = f(), ys = {{a, b}}[f]}",
            "{x = f(a), ys = {{b}}[f]}",
            "{x = f(a, b), ys = {{}}[f]}",
            "{x = f(b), ys = {{a}}[f]}"),
        Example.of(LAX, "f=AC", "f(x_, ys___)", "f(a, b)").solvedSets().stream().sorted().toList());
    assertEquals(5, Example.of(LAX, "f=A", "f(X_(y_), b, z_)", "f(a, b, b)").solvedSets().size());
  }

  @Test
  void twoInfiniteSetsMayMeetInAFiniteOne() {
    Example example =
        Example.of(LAX, "f=AC g=AC", "h(f(xs___), g(xs___))", "h(f(g(), g()), g(f(), f(), f()))");
    assertEquals(List.of("{xs = {{f(), f(), f(), g(), g()}}}"), example.solvedSets());
    assertEquals(10, example.countMatchers());
    assertFalse(
        Iterables.any(
            example.matching().matchers(Budget.unlimited()), SolvedSet::isOneOfInfinitelyMany));
  }

  @Test
  void listsInfinitelyManyMatchersFairly() {
    VariadicMatching matching = Example.of(LAX, "f=A", "f(xs___, ys__)", "f(a)").matching();
    assertTrue(matching.matchers(Budget.unlimited()).iterator().next().isOneOfInfinitelyMany());
    List<String> first =
        FluentIterable.from(matching.matchers(Budget.unlimited()))
            .limit(60)
            .transform(Object::toString)
            .toList();
    assertEquals(60, Set.copyOf(first).size());
    assertTrue(first.containsAll(List.of("{xs = (), ys = (a)}", "{xs = (f(), a), ys = (f())}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +=AC *=AC | I((x_ + (y_ * z_)) * pow(z_, k_), z_) | I(pow(t, n) * ((t * b) + a), t) | {x = a, y = b, z = t, k = n}
          f=C | f(x_, b) | f(b, a) | {x = a}
          f=AC | f(x_, ys___) | a | {x = a, ys = {{}}}
          f=A | f(xs___) | f(a, f(f(b), c)) | {xs = (a, b, c)}
          f=AC g=AC | f(g(x_, ys___), c) | f(a, b, c) | {x = f(a, b), ys = {{}}}
          """)
  void findsTheOneClassicalMatcher(String symbols, String pattern, String subject, String matcher) {
    assertEquals(List.of(matcher), Example.of(CLASSICAL, symbols, pattern, subject).solvedSets());
  }

  @Test
  void derivationsUseEveryRule() {
    Set<MatchingRule> used = EnumSet.noneOf(MatchingRule.class);
    for (Associativity associativity : Associativity.values()) {
      for (String axioms : List.of("NONE", "A", "C", "AC")) {
        Stream.of("F_(G_(x_), ys___)", "f(f(xs___), x_)", "f(x_, g(f(y_)))", "f(xs__)")
            .map(pattern -> Example.of(associativity, "f=" + axioms, pattern, "f(a, g(b))"))
            .flatMap(
                example ->
                    FluentIterable.from(example.matching().solvedSets(Budget.unlimited())).stream())
            .forEach(solved -> solved.derivation().forEach(step -> used.add(step.rule())));
      }
    }
    assertEquals(EnumSet.allOf(MatchingRule.class), used);
  }

  @Test
  void aDeadEndSaysWhereItIsStuck() {
    VariadicMatching failing = Example.of(STRICT, "f=C", "f(g(x_), x_)", "f(g(a), b)").matching();
    assertEquals(
        "f(x_) << f(b)", failing.longestDeadEnd(Budget.unlimited()).orElseThrow().stuckAt());
    assertTrue(
        Example.of(STRICT, "", "x_", "a").matching().longestDeadEnd(Budget.unlimited()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xs___ | a | pattern: the sequence variable xs___ needs a symbol above it
          f(_) | a | pattern: the variable _ needs a name, as in x_
          f(x_, x__) | a | pattern: x stands for two kinds of variable, x_ and x__
          x_(x_) | a | pattern: x stands for two kinds of variable, x_(...) and x_
          f(x____) | a | pattern: x____ ends in more than three underscores
          xs__(a) | a | pattern: the sequence variable xs__ cannot take arguments
          x_ | f(y_) | subject: y_ is a variable, but only the pattern may have variables
          a + b + x_ | a | pattern:1:3: '+' is not associative, so a chain of it needs parentheses
          """)
  void refusesWithTheCause(String pattern, String subject, String message) {
    assertEquals(
        message,
        assertThrows(InputException.class, () -> Example.of(STRICT, "", pattern, subject))
            .getMessage());
  }
}
