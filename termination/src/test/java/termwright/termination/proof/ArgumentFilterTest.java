package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.filtered;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.symbol;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.termination.proof.ArgumentFilter.Choice;

class ArgumentFilterTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol MARK = symbol("K(x, y)");
  private static final Choice NONE = new Choice(List.of(), false);

  private final ArgumentFilter filter =
      new ArgumentFilter(
          Map.of(
              symbol("f(x, y)"),
              new Choice(List.of(1), false),
              symbol("g(x, y)"),
              new Choice(List.of(1), true),
              Symbol.ac("*"),
              NONE,
              symbol("k(x, y)"),
              Choice.all(symbol("k(x, y)"))),
          Map.of(MARK, PLUS));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(a, b)             | f(b)
          g(a, h(g(b, x), c)) | h(x, c)
          g(a, b) + c + c + x | b + c + c + x
          k(g(a, c), b)       | k(b, c)
          K(a + b, c)         | a + b + c
          """)
  void dropsCollapsesAndUnmarks(String term, String filtered) {
    assertEquals(rule(filtered + " -> " + filtered), filter.apply(rule(term + " -> " + term)));
  }

  @Test
  void aSumWithoutArgumentsIsAConstant() {
    assertEquals(Application.of(Symbol.free("*", 0)), filter.apply(rule("a * b * c -> a").left()));
  }

  @Test
  void aMarkSharesTheChoiceOfItsSymbol() {
    assertTrue(filter.regards(MARK, 0));
    assertFalse(new ArgumentFilter(Map.of(PLUS, NONE), Map.of(MARK, PLUS)).regards(MARK, 0));
  }

  @Test
  void aSymbolWithAxiomsKeepsBothArgumentsOrNeither() {
    for (Symbol symbol : List.of(PLUS, MARK)) {
      for (boolean collapses : List.of(true, false)) {
        Choice first = new Choice(List.of(0), collapses);
        assertRejected("both", () -> new ArgumentFilter(Map.of(symbol, first), Map.of()));
      }
    }
  }

  @Test
  void aChoiceNamesArgumentsAndCollapsesToOne() {
    assertRejected("one argument", () -> new Choice(List.of(), true));
    assertRejected("one argument", () -> new Choice(List.of(0, 1), true));
    Choice second = new Choice(List.of(1), false);
    assertRejected(
        "no such argument", () -> new ArgumentFilter(Map.of(symbol("s(x)"), second), Map.of()));
  }

  @Test
  void onlyACommutativeMarkIsReadAsASum() {
    Symbol free = symbol("f(x, y)");
    assertRejected("cannot be read", () -> new ArgumentFilter(Map.of(), Map.of(MARK, free)));
    assertRejected("cannot be read", () -> new ArgumentFilter(Map.of(), Map.of(free, PLUS)));
  }
}
