package termwright.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.format.internal.tamarin.TamarinBuiltIn;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.Programs;
import termwright.testing.RandomTerms;

class WritersTest {
  private static final List<String> AWKWARD_NAMES =
      Stream.concat(
              Stream.of("two words", "line\nend", " ", "e\u0301", "\uD835\uDD38"),
              Stream.of(
                  ("x X X1 x' x.1 0 1 + * - / ^ ++ <= < > = == -> ->= → − ⊕ · . : ; , # | || a|b \" ' \\ ` ( ) (* *) /* // --- *** % _ a_b _+_ S S:S"
                          + " &lt; <a> <!DOCTYPE {* [ é vars ac weights fun rule sort format VAR RULES AC name bin eq op is endfm true in let end e"
                          + " pair fst inv h forall process equation variant label id: theory cnf include plus c1 c")
                      .split(" ")))
          .toList();

  /** Rules over awkward names. No two symbols agree in arity and axioms, so these identify them. */
  private static Problem awkwardProblem(Format format, Random random) {
    List<String> names = new ArrayList<>(AWKWARD_NAMES);
    Collections.shuffle(names, random);
    List<Symbol> symbols = new ArrayList<>();
    for (int arity = 0; arity <= 3; arity++) {
      symbols.add(Symbol.free(names.remove(0), arity));
    }
    List<Axioms> axioms =
        switch (format) {
          case PROVERIF -> List.of();
          case TAMARIN, FVPGEN -> List.of(Axioms.AC);
          default -> List.of(Axioms.A, Axioms.C, Axioms.AC);
        };
    axioms.forEach(each -> symbols.add(Symbol.of(names.remove(0), 2, each)));
    // One variable has the name of a symbol, as XML and Tamarin allow.
    List<Variable> variables =
        Stream.of(names.get(0), names.get(1), symbols.get(1).name()).map(Variable::named).toList();
    RandomTerms terms = new RandomTerms(random, symbols, variables);
    return Problem.ofRules(
        Stream.generate(() -> new Rule(terms.upTo(9), terms.upTo(5)))
            .filter(Rule::isWellFormed)
            .limit(3)
            .toList());
  }

  @ParameterizedTest
  @EnumSource(names = "TPTP", mode = EnumSource.Mode.EXCLUDE)
  void whatIsWrittenReadsBackAsTheSameTheory(Format format) {
    Random random = new Random(format.ordinal());
    for (int round = 0; round < 200; round++) {
      Problem problem = awkwardProblem(format, random);
      String text = Problems.write(problem, format);
      Problem back = Problems.parse(text);
      assertEquals(format.id(), back.provenance().format(), text);
      List<Statement> written = anonymous(problem);
      List<Statement> read = anonymous(back);
      assertTrue(written.stream().allMatch(rule -> TamarinBuiltIn.isAmong(rule, read)), text);
      for (Statement rule : read) {
        boolean extension =
            format.needsExtensionRules()
                && ((Application) rule.left()).symbol().axioms().isAssociative();
        assertTrue(extension || TamarinBuiltIn.isAmong(rule, written), text);
      }
    }
  }

  private static List<Statement> anonymous(Problem problem) {
    return problem.statements().stream()
        .filter(rule -> !rule.isBuiltIn())
        .map(rule -> Statement.of(new Rule(anonymous(rule.left()), anonymous(rule.right()))))
        .toList();
  }

  private static Term anonymous(Term term) {
    return term instanceof Application call
        ? Application.of(
            Symbol.of("f", call.symbol().arity(), call.symbol().axioms()),
            call.arguments().stream().map(WritersTest::anonymous).toList())
        : term;
  }

  @ParameterizedTest
  @EnumSource(names = "TPTP", mode = EnumSource.Mode.EXCLUDE)
  void renamingIsOneToOne(Format format) {
    List<Term> constants =
        AWKWARD_NAMES.stream().<Term>map(name -> Application.of(Symbol.free(name, 0))).toList();
    Term left = Application.of(Symbol.free("all", constants.size()), constants);
    Problem back =
        Problems.parse(Problems.write(Problem.ofRules(List.of(new Rule(left, left))), format));
    Term read = back.rules().get(back.rules().size() - 1).left();
    assertTrue(read.isGround());
    assertEquals(constants.size() + 1, read.symbols().size());
  }

  @Test
  void maudeLoadsAwkwardNamesWithoutComplaint() {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder();
    for (int round = 0; round < 300; round++) {
      String module = Problems.write(awkwardProblem(Format.MAUDE, random), Format.MAUDE);
      script.append(module.replace("THEORY", "M" + round)).append("show eqs .\n");
    }
    String output = Programs.maude(script.toString());
    assertFalse(
        output.contains("Warning"),
        () -> output.lines().filter(line -> line.contains("Warning")).toList().toString());
    assertEquals(script.toString().split("\\[variant").length, output.split("\\[variant").length);
  }

  @Test
  void maudeFindsAllVariantsOfExclusiveOr() {
    String module = Problems.write(Problems.parse("ac +\nx + 0 -> x\nx + x -> 0"), Format.MAUDE);
    assertTrue(module.contains("eq [extension] : x + x + y = y [variant] ."), module);
    String output = Programs.maude(module + "get irredundant variants A:S + B:S .\n");
    assertEquals(7, output.lines().filter(line -> line.startsWith("Variant ")).count());
  }

  @ParameterizedTest
  @EnumSource(names = {"MAUDE", "TAMARIN"})
  void theSearchForExtensionRulesEndsWithTheBudget(Format format) {
    String sum = IntStream.range(0, 20).mapToObj(i -> "f(x" + i + ") + ").collect(joining());
    Problem wide =
        Problems.parse(
            "ac +\n"
                + sum
                + "y + y -> a\n"
                + sum
                + "z + z + z + g(u) -> b\n"
                + sum
                + "g(g(y)) -> c");
    LimitReached limit =
        assertThrows(
            LimitReached.class,
            () -> Problems.write(wide, format, warning -> {}, Budget.ofWork(100_000)));
    assertEquals(LimitReached.Kind.WORK, limit.kind());
  }

  @Test
  void reservedNamesOfTamarinAreAvoided() {
    List<String> warnings = new ArrayList<>();
    String text =
        Problems.write(
            Problems.parse("ac add\nf(add(exp(g, x), c)) = x"), Format.TAMARIN, warnings::add);
    assertTrue(text.contains("f(add(c(), exp1(g(), x))) = x"), text);
    assertEquals(List.of("f(add(c, exp1(g, x))) -> x"), Samples.statements(Problems.parse(text)));
    assertTrue(warnings.contains("'exp' is written as exp1"));
  }

  @Test
  void aTamarinModelKeepsItsBuiltInsAndAttributes() {
    Problem model =
        Problems.parse(
            "builtins: bilinear-pairing, dest-signing functions: f/1 [private] equations: f(f(x)) = <x, x>");
    assertEquals(
        """
        theory Equations
        begin

        builtins: dest-signing, diffie-hellman, bilinear-pairing

        functions: f/1 [private]

        // [convergent] needs Tamarin 1.10 or later.
        equations [convergent]:
          f(f(x)) = <x, x>

        end
        """,
        Problems.write(model.withConvergentRules(model.rules(), true), Format.TAMARIN));
    assertFalse(
        Problems.write(model.withConvergentRules(model.rules()), Format.TAMARIN)
            .contains("convergent"));
  }

  @Test
  void aBuiltInThatTheEquationsTouchIsSpelledOut() {
    Problem model = Problems.parse("builtins: xor functions: f/1 equations: f(x XOR zero) = x");
    String text = Problems.write(model, Format.TAMARIN);
    assertFalse(text.contains("builtins"), text);
    assertEquals(model.statements().size(), Problems.parse(text).statements().size());
  }

  @Test
  void proverifGetsOneBlockForEachGroupOfSymbols() {
    Problem problem = Problems.parse("comm k\nd(e(x, y), y) -> x\nk(x, a) -> a");
    String text = Problems.write(problem.withConvergentRules(problem.rules()), Format.PROVERIF);
    assertTrue(text.contains("d(e(x, y), y) = x [convergent]."), text);
    assertTrue(text.contains("k(X, X1) = k(X1, X);\n  forall x: bitstring; k(x, a) = a.\n"), text);
  }

  /** The schema of the Termination Problem Database requires a signature, and a symbol in it. */
  @Test
  void theSignatureOfXmlIsNeverEmpty() {
    Problem problem = Problems.parse("x -> x");
    List<String> warnings = new ArrayList<>();
    Problem back = Problems.parse(Problems.write(problem, Format.XML, warnings::add));
    assertEquals(List.of(Symbol.free("unused", 0)), back.symbols());
    assertEquals(problem.rules(), back.rules());
    assertEquals(
        List.of("xml needs at least one symbol, so an unused constant is declared"), warnings);
  }

  @Test
  void equationsBecomeRulesWithAWarning() {
    List<String> warnings = new ArrayList<>();
    assertEquals(
        "(format TRS)\n(fun a 0)\n(fun |0| 0)\n(rule a |0|)\n",
        Problems.write(Problems.parse("a = 0"), Format.ARI, warnings::add));
    assertEquals(
        List.of("ari has only rules, so the equations are written as rules, from left to right"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          PROVERIF § ac +¶x + x = 0      § '+' is AC
          PROVERIF § comm k¶k(x, x) = x  § commutativity of 'k'
          PROVERIF § f(x, x) = g(y)      § variable on the right
          TAMARIN  § comm k¶k(x, a) = x  § only commutative
          TAMARIN  § f(x) = g(y)         § (line 1) has a variable on the right
          MAUDE    § x = f(x)            § variable as its left side
          FVPGEN   § ac +                § at least one equation
          TPTP     § a = b               § only read
          """)
  void whatATargetCannotExpressIsRefused(Format format, String text, String reason) {
    Problem problem = Problems.parse(text.replace('¶', '\n'));
    String message =
        assertThrows(InputException.class, () -> Problems.write(problem, format)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
