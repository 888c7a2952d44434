package termwright.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static termwright.completion.Systems.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/** Maude reduces both sides of each axiom and each critical pair to the same term. */
class MaudeJoinsTest {
  @ParameterizedTest
  @ValueSource(strings = {"group", "ag", "example-9.1", "xor-homomorphism", "bilinear-commutative"})
  void onOurExamples(String name) {
    assertJoins(Systems.example(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ac/ring_unit",
        "ac/semiring",
        "ac/chameleons",
        "ac/abelian_groups_homomorphism",
        "plain/BGK94_D08",
        "plain/TPTP_GRP454-1_theory"
      })
  void onPublicProblems(String name) {
    assertJoins(Problems.read(Prerequisites.publicData("problems/completion/" + name + ".trs")));
  }

  private static void assertJoins(Problem problem) {
    Prerequisites.program("maude");
    Outcome.Convergent system = complete(problem);
    List<Rule> claims = new ArrayList<>(system.presentation().problem().rules());
    CriticalPairs.of(system.rules(), Budget.unlimited())
        .forEach(pair -> claims.add(pair.equation().asRule()));

    // Each claim becomes a constant that reduces to "joins" if its sides have one normal form.
    Symbol same = Symbol.free("same", 2);
    Term x = Variable.named("x");
    List<Rule> rules = new ArrayList<>(system.rules());
    rules.add(new Rule(Application.of(same, x, x), constant("joins")));
    StringBuilder commands = new StringBuilder();
    for (int i = 0; i < claims.size(); i++) {
      Term sides = Application.of(same, claims.get(i).left(), claims.get(i).right());
      rules.add(new Rule(constant("claim" + i), sides.replaceVariables(MaudeJoinsTest::frozen)));
      commands.append("red claim").append(i).append(" .\n");
    }
    String output = Programs.maude(Problems.write(Problem.ofRules(rules), Format.MAUDE) + commands);
    assertFalse(output.contains("Warning"), output);
    assertEquals(
        claims.size(), Pattern.compile("result S: joins\n").matcher(output).results().count());
  }

  private static Term frozen(Variable variable) {
    return constant("var" + variable.name().replace('_', 'n'));
  }

  private static Term constant(String name) {
    return Application.of(Symbol.free(name, 0));
  }
}
