package termwright.format.internal.doubts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.problem.Problem;

/** In these tables ¶ is a line end. */
class DoubtsTest {
  private static final Pattern MEND = Pattern.compile("`((?:vars|consts) [^`]*)`");

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          f(X) -> f(s(X))                        § `vars X`
          m(m(X,Y),Z) = m(X,m(Y,Z))¶m(e,X) = X   § `vars X Y Z`
          ap(ap(K, X), Y) -> X                   § `vars X Y`
          (a*b)*c = a*(b*c)¶inv(a)*a = e         § `vars a b c`
          (a*b)*c -> a*(b*c)                     § `vars a b c`
          dec(enc(M, K), K) = M                  § `vars M K`
          dec(enc(msg, key), key) -> msg         § `vars msg key`
          dec(enc(x, key), key) -> x             § `vars x key`
          vars x¶dec(enc(x, k), k) -> x          § `vars k`
          α * 1 = α¶x * 0 = 0                    § `vars x α`
          tl(cons(x, xs)) -> xs                  § `vars x xs`
          if(true, a, b) -> a¶f(x) -> x          § `vars x a b`
          and(true, b) -> b¶f(x) -> x            § `vars x b`
          f(a) = b                               § `vars a`
          f(x, Z) -> f(x, s(Z))                  § `vars x Z`
          f(x, acc) -> f(x, s(acc))              § `vars x acc`
          head(cons(x, Rest)) -> x               § `vars x Rest`
          insert(x, S) -> cons(x, S)             § `vars x S`
          map(F, c(x, y)) -> c(ap(F, x), map(F, y)) § `vars x y F`
          dec(enc(x, b), b) = x                  § `vars x b`
          x(y + z) = xy + xz                     § 'x * y'
          f(λ) -> f(s(λ))                        § `vars λ`
          x * 1 = x¶a * b = b * a                § `vars x a b`
          (a + b) + c -> a + (b + c)¶x + 0 -> x  § `vars x a b c`
          ac +¶x + x = 0¶h(a + b) = h(a) + h(b)  § `vars x
          assoc *¶x * 1 = x¶aa = 1¶abab = 1      § 'a * a' below 'consts a b'
          a · a = 1¶x · 1 = x¶ab = ba            § 'a · b'
          abc = 1                                § 'assoc *' and 'consts a b c'
          ix * x = e¶e * x = x                   § 'i(x)'
          sx + y = s(x + y)                      § 's(x)'
          ffx = x                                § 'f(f(x))'
          ex = x¶x * 1 = x                       § 'e * x'
          x * unit = x // unit                   § starts with #
          x * e = x % e                          § starts with #
          and(x, true) = x // true               § starts with #
          x' * x = 1                             § not an inverse
          mult(x', x) = e                        § not an inverse
          vars x¶x'' = x                         § not an inverse
          (x⁻¹)·x = 1                            § inv(x)
          x² = x                                 § x * x
          xy = yx                                § 'x * y'
          x + x = 2x                             § x + x
          bab = ba                               § 'b * a * b'
          x * 1 = x¶a^4 = 1                      § ^ with the constant '4'
          x^3 = x                                § ^ with the constant '3'
          2 * x = 0                              § x + x
          f(f(x)) = x // involution              § starts with #
          x % 1 = 0¶f(f(x)) = x % involution     § starts with #
          """)
  void aDoubtfulNameDrawsOneWarningWhichEachOfItsMendsSettles(String typed, String expected) {
    String text = typed.replace('¶', '\n');
    Problem problem = read(text);
    assertEquals(1, problem.warnings().size(), problem.warnings()::toString);
    String warning = problem.warnings().get(0);
    assertTrue(warning.contains(expected), warning);
    List<String> mends = MEND.matcher(warning).results().map(found -> found.group(1)).toList();
    assertTrue(!mends.isEmpty(), warning);
    for (String mend : mends) {
      assertEquals(List.of(), read(mend + "\n" + text).warnings(), mend);
    }
    assertEquals(problem.rules(), read(mends.get(mends.size() - 1) + "\n" + text).rules());
    Problem written = read(Problems.write(problem, Format.TW));
    assertEquals(problem.rules(), written.rules());
    assertEquals(List.of(), written.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          -- f(x) = x¶g(x) = x            § two minus signs
          % (x*y)*z = x*(y*z)             § '%' is read as a function
          x + y = y + x % z               § skipped as a comment
          f(x, y) -> x + y // f(y, x)     § skipped as a comment
          % a note¶f(x, y) = x + y % 2    § skipped as a comment
          x % x = 0¶f(x) = x % see above  § skipped as a comment
          x % x = 0¶f(x) = x¶  % g(x)     § skipped as a comment
          f(x) = x¶; g(x) = x             § a line of its own
          x + 0 -> x // see(1)            § starts with #
          even(x) => half(x) = x          § conditional
          f(x) -> x :- p(x)               § ':-' is read as a part
          f(x) -> x | p(x)                § conditional
          ac + // the sum¶x + 0 = x       § declared too
          ac +*¶x + 0 = x                 § '+' has no axioms
          1. f(x) = x                     § label
          - f(x) = x¶- g(x) = x           § starts each statement
          x \\cdot (y) = x                § LaTeX
          x - x = 0¶-(-x) = x             § no statement relates
          (RULES d(e(m, k), k) -> m)      § (VAR m k)
          (VAR x)(RULES f(x, Y) -> Y)     § (VAR Y)
          cnf(a, axiom, f(x) = x).        § write X
          """)
  void otherDoubts(String text, String expected) {
    List<String> warnings = read(text.replace('¶', '\n')).warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(expected), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plus(Z, y) -> y¶plus(S(x), y) -> S(plus(x, y))",
        "e * x = x¶x * e = x",
        "ap(ap(ap(S,x),y),z) -> ap(ap(x,z),ap(y,z))¶ap(ap(K,x),y) -> x¶ap(I,x) -> x",
        "and(T, x) -> x¶and(F, x) -> F",
        "and(t, x) -> x¶and(f, x) -> f",
        "f(a, b, x) -> f(x, x, x)",
        "f(x, x) -> a¶f(x, g(x)) -> b¶c -> g(c)",
        "red -> green¶green -> yellow¶yellow -> red",
        "eq(s(x), s(x')) -> eq(x, x')¶fst(pair(x, x')) -> x",
        "x ^ 2 = x * x",
        "x % 1 = 0¶even(x) = x % 2",
        "x \\ (x * y) = y¶(y * x) / x = y",
        "not(true) = false",
        "on -> off¶off -> on",
        "D(t) -> 1¶D(x + y) -> D(x) + D(y)",
        "ap(ap(plus, ap(s, x)), y) -> ap(s, ap(ap(plus, x), y))",
        "ap(ap(map, x), ap(ap(cons, y), z)) -> ap(ap(cons, ap(x, y)), ap(ap(map, x), z))",
        "fact(Z) -> S(Z)¶fact(S(x)) -> S(x) * fact(x)",
        "max(x, infinity) -> infinity",
        "x * E = E * x = x",
        "(x * a) * a = x",
        "rev(λ) -> λ¶rev(c(x, λ)) -> c(x, λ)",
        "red(node(Red, x)) -> true¶red(node(Black, x)) -> false",
        "=>(even(x), half(x)) = x",
        "f(X()) -> f(s(X))",
        "(x*y)*z = x*(y*z)¶a * a = 1¶a * b = b * a",
        "pop(push(x, y)) = y¶pop(new) = new",
        "rev(cons(x, nil)) -> cons(x, nil)",
        "(VAR x)(RULES f(x, k) -> k)",
        "cnf(a, axiom, f(X, y) = X)."
      })
  void textbookSystemsAreQuiet(String text) {
    assertEquals(List.of(), read(text.replace('¶', '\n')).warnings());
  }

  @Test
  void theAdviceOnWordsLeadsToAQuietFile() {
    String warning = read("bab = ba").warnings().get(0);
    assertTrue(warning.contains("'b * a * b' below 'assoc *' and 'consts a b'"), warning);
    assertEquals(List.of(), read("assoc *\nconsts a b\nb * a * b = b * a").warnings());
  }

  @Test
  void theExamplesAreQuiet() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("..", "examples"))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".tw")).toList();
      assertTrue(files.size() > 40);
      files.forEach(file -> assertEquals(List.of(), Problems.read(file).warnings()));
    }
  }
}
