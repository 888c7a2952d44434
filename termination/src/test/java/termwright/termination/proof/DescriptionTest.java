package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.filtered;
import static termwright.termination.proof.Fixtures.linear;
import static termwright.termination.proof.Fixtures.lpo;
import static termwright.termination.proof.Fixtures.symbol;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import termwright.orderings.Parameters;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.algebra.Interpretation;
import termwright.termination.description.Description;
import termwright.termination.proof.ArgumentFilter.Choice;

/** A reader must be told what the checker was given. */
class DescriptionTest {
  private static final Obligation GOAL = chains("F(s(x)) -> F(p(x))", "", "p(x) -> x");
  private static final List<Rule> REMOVED = GOAL.allPairs();

  private static Description describe(ProofStep step, int premises) {
    return new Proof.Inference(GOAL, step, Collections.nCopies(premises, new Proof.Open(GOAL)))
        .describe();
  }

  private static String text(ProofStep step, int premises) {
    return String.join(
        " ",
        Lists.transform(
            describe(step, premises).sentences(),
            s -> s.text() + (s.items().isEmpty() ? "" : " " + s.items())));
  }

  private static String data(ProofStep step) {
    return describe(step, 0).name() + " " + describe(step, 0).fields();
  }

  @Test
  void stepsThatSplitSayWhatIsLeft() {
    assertEquals("There are no dependency pairs.", text(new DependencyPairs(), 0));
    assertEquals("Dependency pairs are taken.", text(new DependencyPairs(), 1));
    ProofStep graph = new Components(List.of(REMOVED));
    assertEquals("graph {components=[[F(s(x)) -> F(p(x))]]}", data(graph));
    assertEquals("No cycle of the dependency graph is left.", text(graph, 0));
    assertEquals("The dependency graph leaves one component:", text(graph, 1));
    assertEquals("The dependency graph leaves 2 components.", text(graph, 2));
    assertTrue(describe(graph, 1).splits());
    assertFalse(describe(new Commutation(), 1).splits());
  }

  @Test
  void argumentsAreCountedFromOne() {
    ProofStep step =
        new SubtermCriterion(new Projection(ImmutableSetMultimap.of(symbol("F(x)"), 0)), REMOVED);
    assertEquals("subterm-criterion {projection={F=[1]}, removed=" + REMOVED + "}", data(step));
    assertEquals("The subterm criterion, projecting F to [1], removes: " + REMOVED, text(step, 0));
  }

  @Test
  void aReductionPairStatesItsFilterAndItsUsableRules() {
    ArgumentFilter filter =
        new ArgumentFilter(
            ImmutableMap.of(
                symbol("p(x)"),
                new Choice(List.of(0), true),
                symbol("s(x)"),
                new Choice(List.of(), false)),
            Map.of(symbol("K(x, y)"), Symbol.ac("+")));
    ProofStep step =
        new PairRemoval(new ReductionPair.Filtered(filter, "lpo", lpo(), Parameters.of()), REMOVED);
    assertEquals(
        "reduction-pair {by={order=lpo, parameters={}, filter={p=1, s=[]}, unmarked={K=+}},"
            + " usable=[p(x) -> x], removed="
            + REMOVED
            + "}",
        data(step));
    assertEquals(
        "Reduction pair by lpo: [filter p to 1, s to [], K is read as +]"
            + " The usable rules do not increase: [p(x) -> x]"
            + " No pair increases, and these decrease: "
            + REMOVED,
        text(step, 0));
    assertEquals(lpo("a").parameters().lines(), filtered(Map.of(), lpo("a")).lines());
    assertFalse(text(new PairRemoval(linear("F 0 0"), REMOVED), 0).contains("usable"));
  }

  @Test
  void anInterpretationStatesItsDomainAndItsFunctions() {
    ProofStep step = new RuleRemoval(linear("p 2 1"), GOAL.rules());
    assertEquals(
        "rule-removal {by={interpretation={p=2*x1 + 1}}, removed=[p(x) -> x]}", data(step));
    assertEquals(
        "Rule removal by an interpretation in natural numbers: [[p](x1) = 2*x1 + 1]"
            + " Nothing increases, and these decrease: [p(x) -> x]",
        text(step, 0));
    assertEquals(
        "an interpretation in vectors of natural numbers",
        new ReductionPair.Interpreted(new Interpretation(2, Map.of())).name());
  }

  @Test
  void aStepCannotBeSilent() {
    assertThrows(
        IllegalArgumentException.class, () -> new Description("step", Map.of(), List.of(), false));
  }
}
