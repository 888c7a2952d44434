package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import termwright.problem.InputException;
import termwright.term.Symbol;
import termwright.term.Variable;

class TermReaderTest {
  private final List<Symbol> theory = List.of(Symbol.ac("+"), Symbol.free("z", 0));

  @Test
  void aSymbolOfTheTheoryIsNoVariable() {
    assertEquals(
        Set.of(Variable.named("x'"), Variable.named("m")),
        TermReader.of(theory, List.of("m")).read("x' + z +\n m + k").variables());
  }

  @Test
  void theTermsOfOneReaderAgreeOnArities() {
    TermReader reader = TermReader.of(theory, List.of());
    reader.read("S", "f(x)");
    assertEquals(
        "T:1:5: 'f' has arity 2 here but arity 1 in S; a name has one arity",
        assertThrows(InputException.class, () -> reader.read("T", "z + f(x, y)")).getMessage());
  }

  @Test
  void aTreeHasAnyAritiesButNoAmbiguousChain() {
    assertEquals(3, TermReader.tree("P", "f() + f(x_) + F_(a, b)", "+"::equals).arguments().size());
    assertThrows(InputException.class, () -> TermReader.tree("P", "f(a * b * c)", "+"::equals));
  }
}
