package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.check.Diagnosis;
import termwright.cli.Cli;
import termwright.format.Problems;
import termwright.format.TermReader;
import termwright.format.TermTree;
import termwright.limits.Budget;
import termwright.orientation.SearchOptions;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.TerminationOptions;
import termwright.testing.Prerequisites;
import termwright.testing.RandomTerms;
import termwright.variants.WordProblem;

/** A user who edits the file as the advice says has a convergent system with the same theory. */
class RepairAdviceTest {
  private static final CheckOptions OPTIONS =
      new CheckOptions(TerminationOptions.defaults().withThreads(1), false);

  private static final Pattern CHANGE =
      Pattern.compile("  (declare|turn|remove|add|vars) +(.*?)(?:    .*?(?:line (\\d+))?)?");

  private static final List<String> ABOUT_COMMUTATIVITY =
      List.of(
          "g(x, y) -> g(y, x)",
          "h(x, y) -> g(x, y);h(x, y) -> g(y, x)",
          "g(x, y) -> g(y, x);f(g(x, y)) -> f(g(y, x))",
          "g(x, y) -> g(y, x);h(g(x, y), z) -> h(g(y, x), z)",
          "g(g(x, y), z) -> g(x, g(y, z));g(x, y) -> g(y, x)",
          "f(x) -> x;f(h(x, y)) -> h(y, x)",
          "comm g;g(g(x, y), z) -> h(x, g(y, z));h(x, y) -> g(x, y)");

  private static Diagnosis diagnose(Problem problem) {
    return Check.diagnose(problem, OPTIONS, Budget.ofWork(600_000));
  }

  /** The lines of the advice that ask for a change. */
  private static List<String> changes(List<String> lines) {
    Problem problem = Problems.parse(String.join("\n", lines));
    return new Advice(
            problem,
            diagnose(problem),
            new Rerun("-", Optional.empty(), List::of),
            Budget.unlimited())
        .paragraphs().stream().flatMap(List::stream).filter(CHANGE.asMatchPredicate()).toList();
  }

  private static Problem edited(List<String> lines, List<String> changes) {
    List<String> edited = new ArrayList<>(lines);
    for (String change : changes) {
      Matcher words = CHANGE.matcher(change);
      assertTrue(words.matches());
      if (words.group(3) != null) {
        edited.set(Integer.parseInt(words.group(3)) - 1, "");
      }
      String what = words.group(2);
      if (words.group(1).equals("declare")) {
        edited.add((what.contains("associative") ? "ac " : "comm ") + what.split(" ", -1)[0]);
      } else if (words.group(1).equals("vars")) {
        edited.add("vars " + what);
      } else if (!words.group(1).equals("remove")) {
        edited.add(what);
      }
    }
    return Problems.parse(String.join("\n", edited));
  }

  /** Whether each statement and each built-in axiom of the goals was shown to follow. */
  private static boolean derives(Problem premises, Problem goals) {
    List<String> claims = new ArrayList<>(Lists.transform(goals.equations(), Equation::toString));
    for (Symbol f : goals.symbols()) {
      if (f.axioms().isCommutative()) {
        claims.add("%1$s(x, y) = %1$s(y, x)".formatted(f.name()));
      }
      if (f.axioms().isAssociative()) {
        claims.add("%1$s(%1$s(x, y), z) = %1$s(x, %1$s(y, z))".formatted(f.name()));
      }
    }
    TermReader reader = TermReader.of(premises.symbols(), List.of("P", "Q", "R"));
    for (String claim : claims) {
      List<Term> sides =
          Stream.of(claim.split(" = ", -1))
              .map(side -> binary(TermReader.tree("term", side, any -> true)))
              .map(reader::read)
              .toList();
      WordProblem.Result result =
          WordProblem.decide(
              premises,
              sides.get(0),
              sides.get(1),
              SearchOptions.defaults(),
              Budget.ofWork(3_000_000));
      if (!(result instanceof WordProblem.Forms forms)) {
        return false;
      }
      assertTrue(forms.equal(), () -> claim + " does not follow from " + premises.statements());
    }
    return true;
  }

  /** The text of a term with its sums bracketed, for a theory in which their symbol is free. */
  private static String binary(TermTree tree) {
    List<String> arguments = Lists.transform(tree.arguments(), RepairAdviceTest::binary);
    return arguments.size() < 2
        ? tree.name() + arguments.stream().map(only -> "(" + only + ")").findAny().orElse("")
        : arguments.stream()
            .reduce((s, t) -> "%s(%s, %s)".formatted(tree.name(), s, t))
            .orElseThrow();
  }

  @Test
  void commutativityThatFollowsIsDeclared() {
    assertEquals(
        List.of(
            "  declare g commutative    since g(x, y) = g(y, x) follows",
            "  remove  f(x, y) -> g(y, x)    line 2"),
        changes(List.of("f(x, y) -> g(x, y)", "f(x, y) -> g(y, x)")));
  }

  @Test
  void aConsequenceOfCommutativityDeclaresNothing() {
    assertEquals(
        List.of(
            "  declare g commutative    in place of line 1",
            "  remove  h(g(x, y), z) -> h(g(y, x), z)    line 2"),
        changes(List.of("g(x, y) -> g(y, x)", "h(g(x, y), z) -> h(g(y, x), z)")));
  }

  @Test
  void newRulesHaveVariablesThatTheFileLists() {
    assertTrue(
        changes(List.of("vars p q", "f(g(p)) -> c", "g(h(p, q)) -> q"))
            .contains("  add     f(p) -> c"));
    FileVariables variables = new FileVariables(Problems.parse("vars p\nf(p) -> p"));
    assertEquals(
        "h(p, y) -> y", variables.rename(Problems.parse("h(x, y) -> y").rules().get(0)).toString());
    assertEquals(
        Optional.of("  vars    p y    must all be declared as variables"), variables.declaration());
  }

  @Test
  void aStatementThatSharesItsLineIsQuoted() {
    assertEquals(
        List.of("  declare f commutative    in place of f(x, y) = f(y, x) on line 2"),
        changes(List.of("functions: f/2, e/0", "equations: f(x, y) = f(y, x), f(x, e) = x")));
  }

  @Test
  void theExtensionsOfRulesThatARepairTurnsAreNotAdvised() {
    String out =
        Cli.withInput("functions: p/2 [AC], a/0, b/0, e/0\nequations: p(a, b) = e", "check", "-")
            .out();
    assertTrue(out.contains("turn    e = p(a, b)"), out);
    assertFalse(out.contains("Add:"), out);
  }

  @Test
  void eachRepairOfARandomSystemHasItsTheory() {
    List<Symbol> symbols = Problems.parse("f(g(a, a)) = h(a, a)").symbols();
    RandomTerms terms =
        new RandomTerms(new Random(7), symbols, List.of(Variable.named("x"), Variable.named("y")));
    int cases = Prerequisites.cases(60);
    Multiset<String> proved = HashMultiset.create();
    for (int i = 0; i < cases; i++) {
      List<String> lines = new ArrayList<>();
      if (i % 4 != 0) {
        lines.addAll(List.of(terms.pick(ABOUT_COMMUTATIVITY).split(";", -1)));
      }
      Stream.generate(() -> new Rule(terms.upTo(5), terms.upTo(3)))
          .filter(Rule::isWellFormed)
          .limit(lines.isEmpty() ? 2 : 1)
          .forEach(rule -> lines.add(rule.toString()));
      if (i % 2 == 0) {
        lines.replaceAll(line -> line.replace('x', 'P').replace('y', 'Q').replace('z', 'R'));
        lines.add("vars P Q R");
      }
      List<String> changes = changes(lines);
      if (changes.isEmpty()) {
        continue;
      }
      Problem before = Problems.parse(String.join("\n", lines));
      Problem after = edited(lines, changes);
      Diagnosis diagnosis = diagnose(after);
      assertEquals(Answer.YES, diagnosis.confluence().answer(), lines + " with " + changes);
      if (derives(before, after) && derives(after, before)) {
        String advice = changes.toString();
        proved.add(
            advice.contains("follows") ? "derived" : advice.contains("declare") ? "given" : "none");
      }
    }
    assertTrue(proved.size() > cases / 2, proved + " of " + cases);
    assertTrue(
        Stream.of("derived", "given", "none").allMatch(kind -> proved.count(kind) >= cases / 15),
        proved.toString());
  }
}
