package termwright.format.internal.tw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;
import static termwright.format.Samples.statements;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.Samples;
import termwright.format.TermReader;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Symbol;

/** In these tables ¶ is a line end. */
class TwSpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          f(x, x) == x¶g(x) ≡ x              § f(x, x) = x¶g(x) = x
          f(x) => x¶g(x) --> x¶h(x) ⇒ x      § f(x) -> x¶g(x) -> x¶h(x) -> x
          x * 1 = x.¶f(x) = x;¶g(x) => x,    § x * 1 = x¶f(x) = x¶g(x) -> x
          x * 1 = 1 * x = x                  § x * 1 = 1 * x¶1 * x = x
          x ∧ 1 = 1 ∧ x = x                  § x ∧ 1 = 1 ∧ x¶1 ∧ x = x
          // (one¶% f(x) = y¶-- 2¶f(x) = x   § f(x) = x
          /* a¶b */ f(x) = x (* c *)         § f(x) = x
          f(x) = x // it's "the (unit law    § f(x) = x
          f(x) = x; % unit                   § f(x) = x
          -- laws¶f(x) = x -- the unit       § f(x) = x
          % (x*y)*z = x*(y*z).¶f(x) = x.     § f(x) = x
          //(x, y) -> //(y, x).¶f(x) -> x.   § x // y -> y // x¶f(x) -> x
          ;(x, skip) => x¶f(x) => x          § x ; skip -> x¶f(x) -> x
          f(x) = x.¶% (x, g(x)) -> 0.        § f(x) = x¶x % g(x) -> 0
          f(x) = x /* a */; g(x) = x         § f(x) = x¶g(x) = x
          % the remainder¶x % x -> 0         § x % x -> 0
          f(x) = x ⊕ 0 = x                   § f(x) = x ⊕ 0¶x ⊕ 0 = x
          n(x) => y = x¶x => x = 1           § n(x) => y = x¶x => x = 1
          x | 0 = x¶f(x) = x | g(x)          § x | 0 = x¶f(x) = x | g(x)
          ac +.¶x + y + 0 = x.               § x + y + 0 = x
          vars m // (all) of f¶f(m) = m      § f(m) = m
          vars m % but not e¶f(m, e) == m    § f(m, e) = m
          x + y - z - x + y = x              § (((x + y) - z) - x) + y = x
          x - y = x + -y                     § x − y = x + -(y)
          (x·y)⁻¹ = y⁻¹·x⁻¹⁻¹                § ⁻¹(x · y) = ⁻¹(y) · ⁻¹(⁻¹(x))
          x => y = y                         § x => y = y
          x == x -> 1                        § x == x -> 1
          consts + x = x                     § consts + x = x
          --x = x                            § -(-(x)) = x
          %(x, y) = x % y                    § x % y = x % y
          x ; 1 = x . x                      § x ; 1 = x . x
          """)
  void isReadWithoutAWarning(String text, String expected) {
    Problem problem = read(text.replace('¶', '\n'));
    assertEquals(List.of(expected.split("¶")), statements(problem));
    assertEquals(List.of(), problem.warnings());
    Problem back = read(Problems.write(problem, Format.TW));
    assertEquals(problem.rules(), back.rules());
    assertEquals(List.of(), back.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          x = y => f(x) = f(y)     § conditional
          x * y = x * z -> y = z   § conditional
          f(x) = a <- g(x) = b     § conditional
          f(x) = f(y) ⟷ x = y      § conditional
          x % x -> 0¶f(x, y) -> x + y % f(x, y) § '%' is an operator in this file
          comm //¶f(x, y) -> x + y // y         § '//' is an operator in this file
          %(x, x) -> 0 0           § starts with #
          f(x) = x; g(x) = x       § one equation a line
          f(x) = x, g(x) = x       § one statement
          x ≡ y ≡ z                § may be an operator
          x => y = y¶f(x) => x     § '=>' is an operator in this file
          --x = x y                § product
          (xy)z = x(yz)            § x * f(y)
          x \\oplus 0 = x          § LaTeX
          (x * y)' = x             § inv(x * y)
          inv(inv(x)) = x // inv   § starts with #
          var m k                  § `vars m k`
          (1) f(x) = x             § label
          vars k¶consts k          § both as a variable and as a constant
          consts f¶f(x) = x        § arity
          """)
  void whatIsAmbiguousIsRefusedWithAMend(String text, String mend) {
    String message = Samples.refusal(text.replace('¶', '\n'));
    assertTrue(message.contains(mend), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"consts f\nf(x) = x", "vars k\nconsts k", "vars m (k)", "ac f (g)"})
  void aDeclarationWithItsKeywordGetsNoAdviceOnThat(String text) {
    String message = Samples.refusal(text);
    assertFalse(message.contains("`"), message);
  }

  @Test
  void finalMarksAreNoNamesOnceAStatementHasOne() {
    Problem problem = read("ac +;\nprecedence + > f;\nweights f=2;\nf(x) + x = x;");
    assertEquals(List.of(Symbol.ac("+"), Symbol.free("f", 1)), problem.symbols());
    assertEquals(read("precedence + > f\nweights f=2").hints(), problem.hints());
    assertEquals(List.of(Symbol.ac("+"), Symbol.ac(";")), read("ac + ;").symbols());
  }

  @Test
  void constsMakesAConstantOfAnyName() {
    Problem problem = read("consts z w\nf(x, z) -> x");
    assertEquals(1, problem.rules().get(0).left().variables().size());
    assertTrue(TermReader.of(problem).read("w").isGround());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x - y = x + -y", "x⁻¹·x = 1", "(x⁻¹)·x = 1"})
  void aTermIsReadAsInItsTheoryAndAsItIsPrinted(String text) {
    Problem problem = read(text);
    TermReader terms = TermReader.of(problem);
    String[] sides = text.split("=", -1);
    assertEquals(problem.rules().get(0).left(), terms.read(sides[0]));
    assertEquals(problem.rules().get(0).right(), terms.read(sides[1]));
    assertEquals(terms.read(sides[0]), terms.read(terms.read(sides[0]).toString()));
  }

  @Test
  void aTermIsRefusedWithAMendToo() {
    TermReader terms = TermReader.of(read("x ⊕ 0 = x"));
    String message =
        assertThrows(InputException.class, () -> terms.read("a \\oplus 0")).getMessage();
    assertTrue(message.contains("LaTeX"), message);
  }

  @Test
  void aTermSubtractsByTheMeansOfItsTheory() {
    TermReader group = TermReader.of(read("ac +\nx + -x = 0"));
    assertEquals(group.read("a + b + -a"), group.read("a + b - a"));
    assertThrows(InputException.class, () -> TermReader.of(read("x - x = 0")).read("-a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"% (", "-- (", "f(x) == x // (", "f(x) = x % see (1"})
  void openParenthesesInCommentsTakeLinearTime(String line) {
    String text = "vars x\n" + (line + "\n").repeat(30_000) + "g(x) = x";
    Problem problem = assertTimeoutPreemptively(Duration.ofSeconds(30), () -> read(text));
    assertEquals(line.startsWith("f") ? 30_001 : 1, problem.statements().size());
  }
}
