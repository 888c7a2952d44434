package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;
import static termwright.format.Samples.statements;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;

class ReadersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          tw    # tw       # x * 1 = x; é(x, -(y)) -> (z * (x ^ y)) + a name
          ari   # ari      # x' + 0 -> x'; é(x) -> y
          xml   # xml      # x <= é -> x
          trs   # wst      # x + 0 -> x; -(0) -> 0; é(z) -> z; é(x) = x
          fvp   # fvpgen   # join(x, x) -> x; join(x, bot) = x
          maude # maude    # X + 0 -> X; (X * a) + (Y * a) -> a * (X + Y); (X - Y) - Z -> a + -_(-_(X)); fst(<_,_>(X, Y)) -> X
          spthy # tamarin  # mix(x, nil) -> x; open(pair(x, pair(key(y), z)), y) -> h(pair(x, senc(pair(x, z), y)))
          pv    # proverif # d(e(m, k), k) = m; e(d(m, k), k) = m; valid(k0) = true; first(_tuple2(x, y)) -> x
          p     # tptp     # mul(i(X), X) = e; it's(X) = e
          """)
  void eachFormatIsToldByItsContent(String extension, String format, String expected) {
    Problem problem = read(Samples.text(extension));
    assertEquals(format, problem.provenance().format());
    assertEquals(expected, String.join("; ", statements(problem)).replace("\"", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a + b * c ^ d = a       # a + (b * (c ^ d)) = a
          a ^ b * c - d = a       # ((a ^ b) * c) - d = a
          -a*-b=-c                # -(a) * -(b) = -(c)
          +(a,b)->--a             # a + b -> -(-(a))
          (a ⊕ b) · ⊥ → ¬a        # (a ⊕ b) · ⊥ -> ¬(a)
          a ++ b = c()            # a ++ b = c
          ac(weights) -> comm     # ac(weights) -> comm
          cnf(a, b, c) -> a       # cnf(a, b, c) -> a
          (fun * a) / 2 = a       # (fun * a) / 2 = a
          """)
  void ownSyntax(String text, String expected) {
    assertEquals(List.of(expected), statements(read(text)));
  }

  @Test
  void ownFormatKeepsHintsAndLines() {
    Problem problem = read(Samples.text("tw"));
    assertEquals(
        new OrderHints(
            List.of(List.of("inv", "*", "1"), List.of("é", "1")), Map.of("inv", 0L, "*", 1L)),
        problem.hints());
    assertEquals(List.of(5, 6), problem.statements().stream().map(Statement::line).toList());
    assertTrue(problem.symbols().contains(Symbol.ac("*")));
    assertEquals(List.of(Symbol.ac("f")), read("assoc f\ncomm f").symbols());
  }

  @Test
  void variablesAreListedOrConventional() {
    assertEquals(2, read("f(x', y12, m) -> m").rules().get(0).left().variables().size());
    Problem listed = read("vars m\nf(m, y) -> m");
    assertEquals(1, listed.rules().get(0).left().variables().size());
    assertEquals(
        List.of(
            "file:2:6: 'y' is a constant, since vars does not list it;"
                + " add the line `vars y`, or `consts y` if that is meant"),
        listed.warnings());
  }

  @Test
  void tamarinBuiltInsAreTheSystemsThatItUses() {
    assertEquals(2 + 13, tamarin("builtins: diffie-hellman").statements().size());
    Problem pairing = tamarin("builtins: bilinear-pairing, diffie-hellman, xor, multiset");
    assertEquals(2 + 13 + 3 + 3, pairing.statements().size());
    assertTrue(
        pairing.symbols().containsAll(List.of(Symbol.of("em", 2, Axioms.C), Symbol.ac("++"))));
    assertEquals(
        Set.of("sdec"), tamarin("builtins: dest-symmetric-encryption").provenance().destructors());
  }

  @Test
  void tamarinOwnOutputRepeatsNothing() {
    Problem problem =
        tamarin("functions: fst/1[destructor], pair/2\nequations: fst(<x.1, x.2>) = x.1");
    assertEquals(List.of(), statements(problem));
  }

  @Test
  void tamarinOperatorsBindAsInTamarin() {
    Problem problem =
        tamarin(
            "builtins: xor, diffie-hellman\nfunctions: f/1\nequations: f(a ⊕ b * 'g' ^ c ^ d) = a");
    assertEquals(List.of("f(XOR(a, b * (('g' ^ c) ^ d))) -> a"), statements(problem));
  }

  @Test
  void tamarinSaysWhichBranchItSkips() {
    Problem problem =
        tamarin(
            "functions: f/1\n#ifdef A\nequations: f(x) = x\n#else\nequations: f(f(x)) = x\n#endif");
    assertEquals(List.of("f(f(x)) -> x"), statements(problem));
    assertTrue(problem.warnings().get(0).startsWith("file:4:1: this equations block is skipped"));
  }

  private static Problem tamarin(String body) {
    return read("theory T begin\n" + body + "\nend");
  }

  @Test
  void proverifMacrosKeepTheirLocalNamesApart() {
    Problem problem =
        read("def M(f) { const c: t. fun f(t): t. equation f(c) = c. } expand M(g). expand M(h).");
    assertEquals(List.of("g(_c_1) = _c_1", "h(_c_2) = _c_2"), statements(problem));
  }

  @Test
  void proverifDataConstructorsThatAreRewrittenGetProjections() {
    Problem problem = read("fun f(t): t [data]. const c: t. equation f(c) = c.");
    assertEquals(List.of("f(c) = c", "_proj1_f(f(x1)) -> x1"), statements(problem));
  }

  @Test
  void aClaimOfConvergenceIsNotBelieved() {
    assertFalse(read(Samples.text("fvp")).provenance().provedConvergent());
    assertFalse(read(Samples.text("spthy")).provenance().provedConvergent());
  }

  @Test
  void includedStatementsNameTheirFile(@TempDir Path folder) throws IOException {
    Path axioms =
        Files.writeString(folder.resolve("a b.ax"), "cnf(p, axiom, a = b).\ncnf(q, axiom, c = d).");
    Problem problem =
        Problems.read(Files.writeString(folder.resolve("M.P"), "include('a b.ax', [q])."));
    assertEquals(List.of("c = d"), statements(problem));
    assertEquals("line 2 of " + axioms, problem.statements().get(0).citation());

    Files.writeString(folder.resolve("f.splib"), "functions: f/1");
    Path model =
        Files.writeString(
            folder.resolve("m"), "theory T begin\n#include \"f.splib\"\nequations: f(x) = x\nend");
    assertEquals(List.of("f(x) -> x"), statements(Problems.read(model)));
  }

  @Test
  void aCycleOfIncludesIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.p"), "include('a.p').");
    String message = assertThrows(InputException.class, () -> Problems.read(file)).getMessage();
    assertEquals(file + ":1:1: the file 'a.p' includes itself", message);
  }

  @ParameterizedTest
  @CsvSource({"conjecture, 1", "question, 1", "negated_conjecture, 2", "hypothesis, 2"})
  void whatTptpClaimsIsNoPartOfTheTheory(String role, int equations) {
    Problem problem = read("cnf(a, axiom, f(X) = X).\ncnf(goal, " + role + ", a = b).");
    assertEquals(equations, problem.statements().size());
    assertEquals(2 - equations, problem.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (format TRS) (fun - 1) (fun − 1) (rule (- x) (− x))
          (VAR x) (RULES =(x) -> ≈(x))
          fmod M is sort S . ops _!=_ _≠_ : S S -> S . var X : S . eq X != X = X ≠ X . endfm
          """)
  void namesThatLookAlikeStayApart(String text) {
    Statement rule = read(text).statements().get(0);
    assertFalse(rule.left().equals(rule.right()), rule.toString());
  }

  @Test
  void aHintSpellsAnOperatorAsTermsDo() {
    Problem problem = read("precedence − > a\na − a -> a");
    assertEquals(List.of(List.of("-", "a")), problem.hints().precedence());
    assertEquals(List.of("a - a -> a"), statements(problem));
  }
}
