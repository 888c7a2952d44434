package termwright.check;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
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
import termwright.check.ProverifVerdict.Block;
import termwright.check.ProverifVerdict.Treatment;
import termwright.format.Problems;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.term.Symbol;
import termwright.termination.TerminationOptions;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

class ProverifVerdictTest {
  private static final CheckOptions OPTIONS =
      new CheckOptions(TerminationOptions.defaults().withThreads(1), false);

  private static final String DECLARATIONS =
      """
      fun f(bitstring): bitstring. fun g(bitstring): bitstring. const c: bitstring.
      fun m(bitstring, bitstring): bitstring. fun n(bitstring, bitstring): bitstring. free name: bitstring.
      """;

  private static ProverifVerdict verdict(String text, long work) {
    ProverifModel model = ProverifModel.of(Problems.parse(text)).orElseThrow();
    return new ProverifJudge(model, OPTIONS, Budget.ofWork(work)).verdict();
  }

  /** In the declarations, {@code @} binds x, y and z. */
  private static String model(String declarations) {
    return DECLARATIONS
        + declarations.replace("@", "forall x: bitstring, y: bitstring, z: bitstring;")
        + "\nprocess 0";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "equation @ m(n(x, y), y) = x. | CONVERGENT | YES | ''",
        "equation @ m(m(c, x), y) = m(m(c, y), x). | LINEAR | YES | ''",
        "equation @ f(g(x)) = x [linear]. | LINEAR | YES | ''",
        "equation @ m(x, x) = c; @ m(x, y) = m(y, x). | REFUSED | NO | its rules loop",
        "equation @ m(x, x) = c; @ m(x, c) = f(x). | REFUSED | NO | not confluent",
        "equation @ f(x) = g(x); @ m(f(x), c) = m(g(x), f(c)) [linear]. | LINEAR | MAYBE | but drops",
        "equation @ m(f(x), y) = m(x, m(y, y)). | CONVERGENT | NO | its rules loop",
        "equation @ m(x, x) = c [linear]. | REFUSED | NO | repeats a variable",
        "equation @ f(x) = name. | REFUSED | NO | name is a name",
        "equation @ (x, c) = f(x). | CONVERGENT | NO | tuple",
        "equation @ m(x, c) = c; @ m(x, f(y)) = m(y, f(x)). | LINEAR | NO | new variable",
        "equation @ m(m(x, y), z) = m(x, m(y, z)); @ m(x, y) = m(y, x). | LINEAR | NO | m is associative",
        "equation @ f(x) = f(g(x)). | LINEAR | NO | its own result",
        "equation @ f(g(x)) = f(x). | CONVERGENT | NO | variants never end",
        "equation @ f(g(x)) = g(f(x)). | LINEAR | NO | variants never end",
        "equation @ f(g(x)) = x [convergent]. equation @ m(f(x), y) = y. | REFUSED | NO | shares f"
      })
  void judgesABlock(String declarations, Treatment treatment, Answer answer, String reason) {
    Block block = verdict(model(declarations), 20_000_000).blocks().get(0);
    assertEquals(
        List.of(treatment, answer), List.of(block.treatment(), block.answer()), block.reason());
    assertTrue(block.reason().contains(reason), block.reason());
  }

  @Test
  void aConvergentBlockThatThePathOrderFailsOnNeedsOnlyItsAttribute() {
    String plain = "equation @ m(f(x), x) = m(g(x), c); @ n(g(x), x) = n(f(x), c)";
    assertTrue(verdict(model(plain + "."), 20_000_000).blocks().get(0).needsAttribute());
    assertEquals(Answer.YES, verdict(model(plain + " [convergent]."), 20_000_000).answer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reduc @ d(m(x, y)) = x. | YES",
        "reduc @ d(m(x, y)) = x; @ d(m(x, c)) = c. | NO",
        "equation @ m(x, y) = m(y, x). reduc @ d(m(x, y)) = x. | NO",
        "equation @ m(x, y) = m(y, x). reduc @ d(m(x, y)) = f(m(y, x)). | YES",
        "equation @ f(g(x)) = x. reduc @ d(f(x)) = x. | NO",
        "fun d(bitstring): bitstring reduc @ d(m(x, y)) = x otherwise @ d(m(x, c)) = c. | YES",
        "fun d(bitstring): bool reduc d(fail) = false otherwise forall x: bitstring or fail; d(x) = true. | YES",
        "fun d(nat): nat reduc forall i: nat; d(i + 1) = i otherwise d(0) = 0. | YES",
        "equation @ m(x, y) = m(y, x). fun d(bitstring): bitstring reduc d(c) = c otherwise @ d(m(x, y)) = x. | NO",
        "equation @ m(x, y) = m(y, x). fun d(bitstring): bitstring reduc @ d(m(x, x)) = c otherwise @ d(m(x, y)) = x. | MAYBE"
      })
  void judgesADestructor(String declarations, Answer answer) {
    assertEquals(answer, verdict(model(declarations), 1_000_000).destructors().get(0).answer());
  }

  @Test
  void aLinearBlockIsAnsweredYesWhileItsRulesAreSaidToLoop() {
    Diagnosis diagnosis =
        Check.diagnose(
            Problems.parse(model("equation @ m(x, y) = m(y, x).")), OPTIONS, Budget.unlimited());
    assertEquals(
        List.of(Answer.YES, Answer.NO),
        List.of(diagnosis.answer(), diagnosis.termination().answer()));
    assertEquals(Optional.empty(), diagnosis.repair());
  }

  @Test
  void aRepairConcernsOnlyTheBlockThatFails() {
    String equations = "equation @ n(x, y) = n(y, x); @ m(x, x) = c; @ f(m(x, y)) = g(c).";
    Diagnosis diagnosis =
        Check.diagnose(Problems.parse(model(equations)), OPTIONS, Budget.unlimited());
    Repair.Convergent repair =
        assertInstanceOf(Repair.Convergent.class, diagnosis.repair().orElseThrow());
    assertEquals(List.of(), repair.axioms());
    assertEquals(
        Set.of("m", "c", "f", "g"),
        repair.system().symbols().stream().map(Symbol::name).collect(toSet()));
    assertEquals(Optional.empty(), diagnosis.proverif().orElseThrow().inexpressible());
  }

  /** Where ProVerif loads a model and the answer is NO, there is a proof that ProVerif is wrong. */
  @Test
  void proverifLoadsWhatGetsYesAndNothingThatGetsNo(@TempDir Path folder) throws IOException {
    String proverif = Prerequisites.optionalProgram("proverif");
    int cases = Prerequisites.cases(50);
    Multiset<Answer> answers = EnumMultiset.create(Answer.class);
    for (int seed = 0; seed < cases; seed++) {
      String text = RandomModels.of(seed);
      ProverifVerdict verdict = verdict(text, 6_000_000);
      answers.add(verdict.answer());
      if (verdict.answer() != Answer.MAYBE) {
        Path file = Files.writeString(folder.resolve("model.pv"), text);
        // The limits are on processor time and memory, which a model that hangs soon reaches.
        boolean loads =
            Programs.run(
                        new ProcessBuilder(
                            "sh",
                            "-c",
                            "ulimit -t 1; ulimit -v 1000000; \"$0\" \"$1\" >/dev/null",
                            proverif,
                            file.toString()),
                        "")
                    .status()
                == 0;
        boolean wrong =
            verdict.blocks().stream()
                .flatMap(block -> block.evidence().stream())
                .anyMatch(
                    rules ->
                        rules.termination().answer() == Answer.NO
                            || rules.variants().answer() == Answer.NO);
        assertTrue(
            verdict.answer() == Answer.YES ? loads : !loads || wrong,
            () -> verdict + " for\n" + text);
      }
    }
    assertTrue(
        answers.count(Answer.YES) > cases / 4 && answers.count(Answer.NO) > cases / 4,
        answers.toString());
  }
}
