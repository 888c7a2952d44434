package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.internal.proverif.ProverifModel;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Variable;

class ProverifModelTest {
  private static final String LIBRARY =
      """
      def Box(shut, open) { fun shut(bitstring): bitstring. reduc forall x: bitstring; open(shut(x)) = x. }
      fun wrap(bitstring): bitstring.
      equation forall x: bitstring; wrap(wrap(x)) = x [convergent].
      """;

  @Test
  void librariesAndTheirMacrosComeFirst(@TempDir Path folder) throws IOException {
    Path library = Files.writeString(folder.resolve("box.pvl"), LIBRARY);
    Problem problem =
        ReadOptions.defaults()
            .withLibraries(List.of(folder.resolve("box")))
            .readInline("expand Box(hide, show). free c: channel. process out(c, wrap(hide(c)))");
    assertEquals("[wrap(wrap(x)) = x, show(hide(x)) -> x]", problem.statements().toString());
    assertEquals("line 3 of " + library, problem.statements().get(0).citation());
    assertEquals(
        ProverifModel.Claim.CONVERGENT,
        ProverifModel.of(problem).orElseThrow().declarations().get(0).claim());
    ReadOptions withLibrary = ReadOptions.defaults().withLibraries(List.of(library));
    assertTrue(withLibrary.readInline("f(x) = x").warnings().get(0).contains("not read"));
    assertEquals(1, withLibrary.read(library).statements().size());
  }

  @Test
  void anArgumentThatANestedExpansionDeclaresBelongsToTheOuterMacro() {
    Problem problem =
        Problems.parse(
            """
        type t. event e(t).
        def Id(f, u, done) { fun f(u): u. equation forall x: u; f(f(x)) = f(x). let P(x: u) = event done(x). }
        def Twice(w) { expand Id(p, t, e). letfun w(x: t) = p(x). }
        expand Twice(w1). expand Twice(w2). fun p(t): t. equation forall x: t; p(x) = x.
        """);
    assertEquals(3, problem.rules().stream().map(rule -> rule.left().symbols()).distinct().count());
  }

  @ParameterizedTest
  @CsvSource({
    "yes, '', false",
    "false, set ignoreTypes = all., false",
    "true, set ignoreTypes = attacker., true"
  })
  void theLastSettingOfIgnoreTypesHolds(String first, String last, boolean kept) {
    Problem problem =
        Problems.parse(
            "set ignoreTypes = %s. fun c(t): u [typeConverter]. fun f(u): t. equation forall x: t; f(c(x)) = x. %s"
                .formatted(first, last));
    assertEquals(kept ? "f(c(x)) = x" : "f(x) = x", problem.statements().get(0).toString());
    assertEquals(kept, ProverifModel.of(problem).orElseThrow().data().contains("c"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "free c: channel. process out(c, wrap(c))",
        "expand Box(hide, show). process 0",
        "letfun f(x: bitstring) = wrap(x). process 0",
        "query x: bitstring; event(sent(x)). process 0"
      })
  void whatNothingDeclaresIsRefusedWithTheAdviceToGiveALibrary(String model) {
    String message = assertThrows(InputException.class, () -> Problems.parse(model)).getMessage();
    assertTrue(message.contains("--lib"), message);
  }

  @Test
  void eventsTablesProcessesAndKeywordsAreNoUndeclaredFunctions() {
    String model =
        """
        free c: channel. event sent(bitstring). table t(bitstring). pred p(bitstring). param m, n.
        query x: bitstring; inj-event(sent(x)) ==> attacker(x) || table(t(x)).
        letfun same(x: bitstring) = (x).
        let P(x: bitstring) = if p(x) then (insert t(same(x))) else (get t(=x) in (event sent(x))).
        letproba q = 0.5. implementation fun same = "same".
        equivalence yield ! j <= unbound (0) | new k: bitstring (0) | ! i <= n (in(c, x: bitstring); P(x))
        """;
    assertEquals(List.of(), Problems.parse(model).statements());
  }

  @Test
  void inTheUntypedFrontEndWhateverIsNoFunctionIsAVariable() {
    Problem problem =
        Problems.parse(
            """
        param traceDisplay = long. free k. data ok/0. private fun lock/2.
        equation lock(lock(m, k), k) = m.
        private reduc test(lock(m, k), k) = ok.
        query attacker:k. let P = out(k, lock(k, k)).
        process P
        """);
    assertEquals(
        "[lock(lock(m, k), k) = m, test(lock(m, k), k) -> ok]", problem.statements().toString());
    assertEquals(
        Set.of(Variable.named("m"), Variable.named("k")),
        problem.rules().get(1).left().variables());
    assertEquals(Set.of("lock", "test"), problem.provenance().privateNames());
  }

  @Test
  void orderedRulesAreNoEquations() {
    Problem problem =
        Problems.parse(
            "fun same(t, t): bool reduc forall x: t; same(x, x) = true otherwise forall x: t, y: t; same(x, y) = false.");
    assertEquals(List.of(), problem.statements());
    assertTrue(problem.warnings().get(0).contains("'otherwise'"), problem.warnings().toString());
    assertEquals(
        "[[same(x, x) -> true], [same(x, y) -> false]]",
        ProverifModel.of(problem).orElseThrow().destructors().get(0).steps().toString());
    assertEquals(
        Optional.empty(),
        ProverifModel.of(problem.withStatements(Problems.parse("a = b").statements())));
  }
}
