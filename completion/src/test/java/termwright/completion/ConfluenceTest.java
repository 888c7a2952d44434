package termwright.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.completion.Systems.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;

class ConfluenceTest {
  private final Budget budget = Budget.unlimited();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ac +; x + 0 -> x; x + x -> 0",
        "ac +; x + x -> x",
        "comm k; k(x, a) -> x",
        "ac +; a + b -> c; d + e -> c"
      })
  void confirmsConfluentSystems(String rules) {
    assertInstanceOf(Confluence.Confluent.class, Confluence.check(parse(rules).rules(), budget));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(f(x)) -> g(x)",
        "comm k; k(f(x), f(y)) -> x",
        "ac +; a + b -> c; a + d -> e",
        "ac +; a + a -> b; a + a + a -> c",
        "ac +; f(x + y) -> x",
        "ac +; f(a + x) -> c; a + b -> d",
        "ac +; f(x) + a -> x",
        "ac +; x + y + a -> x + y; b + c -> d"
      })
  void showsATermWithTwoNormalForms(String text) {
    List<Rule> rules = parse(text).rules();
    assertDiverges(
        rules, assertInstanceOf(Confluence.Diverging.class, Confluence.check(rules, budget)));
  }

  private void assertDiverges(List<Rule> rules, Confluence.Diverging witness) {
    for (List<Step> steps : List.of(witness.left(), witness.right())) {
      Term reached = witness.peak();
      for (Step step : steps) {
        assertTrue(rules.contains(step.rule()));
        assertEquals(reached, step.source());
        reached = step.target();
      }
      assertFalse(Rewriter.of(rules).isReducible(reached, budget));
    }
    assertNotEquals(witness.leftNormalForm(), witness.rightNormalForm());
  }

  @Test
  void noRandomPeakContradictsAYes() {
    List<Symbol> symbols =
        List.of(
            Symbol.ac("+"),
            Symbol.ac("+"),
            Symbol.of("k", 2, Axioms.C),
            Symbol.free("f", 1),
            Symbol.free("a", 0),
            Symbol.free("b", 0));
    RandomTerms terms =
        new RandomTerms(new Random(11), symbols, List.of(Variable.named("x"), Variable.named("y")));
    int confluent = 0;
    for (int round = 0; round < 400; round++) {
      List<Rule> rules = shrinkingRules(terms);
      Confluence result = Confluence.check(rules, Budget.ofWork(50_000));
      if (result instanceof Confluence.Diverging witness) {
        assertDiverges(rules, witness);
      } else if (result instanceof Confluence.Confluent) {
        confluent++;
        assertPeaksJoin(rules, terms);
      }
    }
    assertTrue(confluent > 20, "only " + confluent);
  }

  /** Two rules that terminate, since each right side is a constant or a proper subterm. */
  private static List<Rule> shrinkingRules(RandomTerms terms) {
    List<Rule> rules = new ArrayList<>();
    while (rules.size() < 2) {
      Term left = terms.term(3 + terms.random().nextInt(3));
      Rule rule =
          new Rule(
              left, terms.random().nextBoolean() ? terms.term(1) : terms.pick(left.subterms()));
      if (rule.isWellFormed() && !rule.right().equals(left)) {
        rules.add(rule);
      }
    }
    return rules;
  }

  private void assertPeaksJoin(List<Rule> rules, RandomTerms terms) {
    Rewriter rewriter = Rewriter.of(rules);
    for (int i = 0; i < 150; i++) {
      Term peak = terms.upTo(11);
      Term normal = rewriter.normalize(peak, budget);
      for (Step step : rewriter.steps(peak, budget)) {
        assertEquals(normal, rewriter.normalize(step.target(), budget), rules + " on " + peak);
      }
    }
  }
}
