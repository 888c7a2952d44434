package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.goal;
import static termwright.termination.proof.Fixtures.pairs;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

class DependencyPairsTest {
  private static List<String> written(String rules) {
    return pairs(rules).stream().map(goal -> ((Obligation.Pairs) goal).pairs().toString()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x) -> s(x)                 | []
          f(s(x)) -> s(f(f(x)))        | [[f#(s(x)) -> f#(f(x)), f#(s(x)) -> f#(x)]]
          f(x) -> f(x)                 | [[f#(x) -> f#(x)]]
          f(s(f(x))) -> s(f(x))        | []
          f(x) -> h(a, b); b -> c      | [[f#(x) -> b#]]
          k(a, x) -> k(b, x)           | [[k#(x, a) -> k#(x, b)]]
          """)
  void aPairIsACallThatTheLeftSideDoesNotContain(String rules, String expected) {
    assertEquals(expected, written(rules).toString());
  }

  @Test
  void pairsCoverInnerSumsExtensionsAndAssociativity() {
    List<Obligation> goals = pairs("a + b -> c; c -> d + d + d");
    Symbol plus = Symbol.of("+#", 2, Axioms.C);
    assertEquals(
        Map.of(plus, Symbol.ac("+"), Symbol.free("c#", 0), symbol("c")),
        ((Obligation.Pairs) goals.get(0)).marks());
    String q = "K(x + y, z) -> K(x, y + z); K(x + y, z) -> K(y, z)";
    assertEquals(
        Stream.of(
                "K(a, b) -> C; C -> K(d, d + d); C -> K(d, d);" + q, "K(a + b, x) -> K(c, x);" + q)
            .map(
                p ->
                    rules(p).stream()
                        .map(r -> new Rule(marked(r.left()), marked(r.right())))
                        .toList())
            .toList(),
        goals.stream().map(Obligation::allPairs).toList());
  }

  /** Reads the roots K and C as the marks of + and c. */
  private static Term marked(Term term) {
    Application call = (Application) term;
    return Application.of(
        call.symbol().arity() == 0 ? Symbol.free("c#", 0) : Symbol.of("+#", 2, Axioms.C),
        call.arguments());
  }

  @Test
  void anExtensionHasANewVariable() {
    Obligation extensions = pairs("x + x -> x").get(0);
    assertEquals(2, extensions.allPairs().get(0).left().variables().size());
  }

  @Test
  void aMarkIsANewSymbol() {
    Symbol f = Symbol.free("f", 0);
    Rule rule =
        new Rule(Application.of(f), Application.of(Symbol.free("f#", 1), Application.of(f)));
    Obligation goal =
        new DependencyPairs().premises(new Obligation.Rules(List.of(rule)), BUDGET).get(0);
    assertEquals(Map.of(Symbol.free("f##", 0), f), ((Obligation.Pairs) goal).marks());
  }

  @Test
  void pairsNeedWellFormedRulesWithoutAssociativityAlone() {
    assertRejected("well formed", () -> pairs("f(x) -> g(y)"));
    assertRejected("well formed", () -> pairs("x -> a"));
    assertRejected("associative only", () -> pairs("assoc /; a / b -> c"));
    assertRejected("associative only", () -> pairs("assoc /; c -> f(a / b)"));
  }

  private static List<Obligation> asWritten(String lines) {
    Problem problem = Problems.parse("ac +\ncomm k\n" + lines.replace(';', '\n'));
    return new DependencyPairs(problem.writtenRules())
        .premises(new Obligation.Rules(problem.rules()), BUDGET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x + y) -> (a + b) + x; a + a -> b | [f#(x + y) -> x +# (a + b), f#(x + y) -> a +# b]
          f(x + y) -> a + (b + x); a + a -> b | [f#(x + y) -> a +# (x + b), f#(x + y) -> x +# b]
          f(k(x, a)) -> s(k(x, a)); k(b, b) -> f(b) | [k#(b, b) -> f#(b)]
          f(k(x, a)) -> s(k(a, x)); k(b, b) -> b | [f#(k(x, a)) -> k#(x, a)]
          f(x) -> f(x) | [f#(x) -> f#(x)]
          """)
  void writtenPairsFollowTheBrackets(String rules, String expected) {
    assertEquals(expected, ((Obligation.Pairs) asWritten(rules).get(0)).pairs().toString());
  }

  @Test
  void writtenPairsHaveTheExtensionsAndThePairsOfTheEquations() {
    assertEquals(
        "[x +# (a + b) -> x +# c, x +# y -> x +# y, z +# (x + y) -> x +# (y + z), z +# (x + y) -> y +# z, x +# (y + z) -> z +# (x + y), x +# (y + z) -> x +# y]",
        Iterables.getOnlyElement(asWritten("a + b -> c")).allPairs().toString());
    assertEquals(
        "[k#(x, a) -> k#(x, b), k#(x, y) -> k#(x, y)]",
        Iterables.getOnlyElement(asWritten("k(a, x) -> k(b, x)")).allPairs().toString());
    assertEquals(
        "[f#(s(x)) -> f#(x)]",
        Iterables.getOnlyElement(asWritten("f(s(x)) -> f(x) + a")).allPairs().toString());
  }

  @Test
  void theWrittenRulesMustBeThoseOfTheGoal() {
    assertRejected(
        "other rules",
        () ->
            new DependencyPairs(rules("f(x) -> x"))
                .premises(Fixtures.goal("f(x) -> x; a -> a"), BUDGET));
  }
}
