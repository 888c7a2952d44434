package termwright.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.completion.Systems.GROUP;
import static termwright.completion.Systems.RING;
import static termwright.completion.Systems.assertSameRules;
import static termwright.completion.Systems.complete;
import static termwright.completion.Systems.example;
import static termwright.completion.Systems.parse;
import static termwright.completion.Systems.under;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.orientation.SearchOptions;
import termwright.problem.OrderHints;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.proof.Checker;

class CompletionTest {
  private static final String TEN_RULES =
      "1 * x -> x; inv(x) * x -> 1; (x * y) * z -> x * (y * z); inv(x) * (x * y) -> y;"
          + "x * 1 -> x; inv(1) -> 1; inv(inv(x)) -> x; x * inv(x) -> 1;"
          + "x * (inv(x) * y) -> y; inv(x * y) -> inv(y) * inv(x)";

  private static Outcome.Unfinished unfinished(String theory, String... families) {
    Outcome outcome = Completion.complete(parse(theory), under(families), Budget.ofWork(400_000));
    return assertInstanceOf(Outcome.Unfinished.class, outcome);
  }

  @Test
  void groupsUnderLpoGiveTheTenRules() {
    assertSameRules(
        parse(TEN_RULES).rules(),
        complete(parse("precedence inv > * > 1;" + GROUP), "lpo").rules());
  }

  @Test
  void groupsNeedNoOrder() {
    assertEquals(10, complete(parse(GROUP)).rules().size());
  }

  @Test
  void binaryAdditionCompletesWithAcKbo() {
    assertEquals("ackbo", complete(example("example-9.1"), "ackbo").orderName());
  }

  @Test
  void abelianGroupsUnderAcRpoGiveTheTextbookSystem() {
    OrderHints hints = new OrderHints(List.of(List.of("inv", "*", "1")), Map.of());
    assertSameRules(
        parse(
                "ac *; x * 1 -> x; inv(1) -> 1; x * inv(x) -> 1; inv(inv(x)) -> x; inv(x * y) -> inv(x) * inv(y)")
            .rules(),
        complete(example("ag").withHints(hints), "acrpo").rules());
  }

  @Test
  void abelianGroupsUnderEqualWeightsGiveLankfordsSystem() {
    OrderHints hints = new OrderHints(List.of(), Map.of("inv", 1L, "*", 1L, "1", 1L));
    // The last three rules of the file are extensions.
    assertSameRules(
        example("lankford").rules().subList(0, 7),
        complete(example("ag").withHints(hints), "ackbo").rules());
  }

  @Test
  void commutativeRingsNeedNoOrder() {
    assertEquals(9, complete(parse(RING)).rules().size());
  }

  @Test
  void buildsInAxiomsThatAreWrittenAsEquations() {
    Presentation presentation =
        complete(parse("(x + y) + z = x + (y + z); x + y = y + x; x + x = x")).presentation();
    assertEquals(List.of(Symbol.ac("+")), presentation.problem().symbols());
    assertEquals(2, presentation.recognised().size());
  }

  @Test
  void aRedexInAnExtensionDoesNotMakeAPairComposite() {
    assertSameRules(
        parse("ac +; x + x -> g(x); g(x) + g(y) -> g(x + y)").rules(),
        complete(parse("ac +; weights +=1 g=1 w0=1; x + x = g(x)"), "ackbo").rules());
  }

  @Test
  void buildsInCommutativityThatFollows() {
    Outcome.Convergent system = complete(parse(GROUP + "; x * x = 1"));
    assertTrue(system.presentation().problem().symbols().contains(Symbol.ac("*")));
    assertSameRules(parse("ac *; x * 1 -> x; x * x -> 1; inv(x) -> x").rules(), system.rules());
  }

  @Test
  void anOrderWithoutAxiomsLeavesCommutativityUnoriented() {
    assertEquals(
        "[x + y = y + x]", "" + unfinished("x + y = y + x", "kbo").obstacle().unorientable());
  }

  @Test
  void findsThatATheoryIsTrivial() {
    Outcome outcome =
        Completion.complete(parse("f(x, y) = x; f(x, y) = y"), under(), Budget.ofWork(100_000));
    assertEquals("x = y", "" + assertInstanceOf(Outcome.Trivial.class, outcome).collapse());
  }

  @Test
  void namesTheEquationThatItCannotOrient() {
    List<?> equations = unfinished("dh(x, pk(y)) = dh(y, pk(x))").obstacle().unorientable();
    assertEquals("[dh(x, pk(y)) = dh(y, pk(x))]", "" + equations);
  }

  @Test
  void showsTheFamilyThatKeepsGrowing() {
    List<Rule> family = unfinished("f(g(f(x))) = g(f(g(x)))", "kbo").obstacle().growing();
    assertEquals(4, family.size());
    assertTrue(family.get(3).left().size() > family.get(0).left().size());
  }

  @Test
  void aTerminationProofStandsInForAnOrder() {
    // The right side of the first rule embeds its left, so no simplification order takes it.
    Outcome.Convergent lenient =
        complete(parse("f(s(x)) -> s(f(p(s(x)))); p(s(s(x))) -> s(p(s(x)))"));
    RewriteOrder order = assertInstanceOf(RewriteOrder.class, lenient.order());
    assertEquals(Optional.empty(), lenient.family());
    Checker.checkProof(order.proof().goal().rules(), order.proof(), Budget.unlimited());
    assertSameRules(order.proof().goal().rules(), lenient.rules());
  }

  @Test
  void goesOnToASystemUnderAnotherOrder() {
    CompletionOptions options = under().withSearch(SearchOptions.defaults().withGroundTotal(true));
    Completion completion = new Completion(example("ag"), options);
    Budget budget = Budget.ofWork(20_000_000);
    Outcome.Convergent first =
        (Outcome.Convergent) completion.advance(Long.MAX_VALUE, budget).orElseThrow();
    Outcome.Convergent second =
        (Outcome.Convergent) completion.advance(Long.MAX_VALUE, budget).orElseThrow();
    assertNotEquals(first.rules().size(), second.rules().size());
    assertTrue(first.order().isGroundTotal() && second.order().isGroundTotal());
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Outcome.Convergent alone = complete(parse(RING));
    Outcome together = Completion.complete(parse(RING), under().withThreads(3), Budget.unlimited());
    assertEquals(alone.derivations(), ((Outcome.Convergent) together).derivations());
  }

  @Test
  void eachLineOfADerivationCitesEarlierOnes() {
    List<Derivation.Line> lines = complete(parse(GROUP)).derivations().get(0).lines();
    assertEquals(10, lines.stream().filter(Derivation.Line::conclusion).count());
    for (Derivation.Line line : lines) {
      assertFalse(line.parents().isEmpty() && line.axiom().isEmpty());
      assertTrue(line.parents().stream().allMatch(parent -> parent < line.number()));
      assertTrue(line.simplifiers().stream().allMatch(rule -> rule < line.number()));
    }
  }
}
