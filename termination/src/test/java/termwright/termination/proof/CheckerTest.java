package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Variable;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;

/** Each way of tampering with a proof is rejected, and for its own reason. */
class CheckerTest {
  private static final String DIVISION =
      "minus(x, 0) -> x; minus(s(x), s(y)) -> minus(x, y); div(s(x), y) -> s(div(minus(x, y), y))";

  private final Budget budget = Budget.unlimited();

  private static List<Rule> rules(String lines) {
    return Problems.parse(lines.replace(';', '\n')).rules();
  }

  private Verdict prove(List<Rule> rules) {
    return Termination.prove(Problem.ofRules(rules), TerminationOptions.defaults(), budget);
  }

  private List<Obligation> pairs(String lines) {
    return new DependencyPairs().premises(new Obligation.Rules(rules(lines)), budget);
  }

  private static void assertRejected(String reason, Executable replay) {
    String message = assertThrows(InvalidProofException.class, replay).getMessage();
    assertTrue(message.contains(reason), message);
  }

  /** The listed symbols are their first argument plus a constant, and the others are 0. */
  private static ReductionPair counting(Obligation goal, Map<String, Integer> constants) {
    Map<Symbol, List<Maximum>> functions = new HashMap<>();
    for (List<Rule> part : List.of(goal.rules(), goal.allPairs())) {
      for (Symbol f : Signatures.symbols(part)) {
        Polynomial first = Polynomial.of(constants.containsKey(f.name()) ? 1 : 0, Monomial.of(0));
        Polynomial constant = Polynomial.of(constants.getOrDefault(f.name(), 0), Monomial.ONE);
        functions.put(f, List.of(Maximum.of(first.plus(constant))));
      }
    }
    return new ReductionPair.Interpreted(new Interpretation(1, functions));
  }

  @Test
  void pairsCoverInnerSumsExtensionsAndAssociativity() {
    List<Obligation> goals = pairs("ac +; a + b -> c; c -> a + b + d");
    assertEquals(List.of(3, 1), Lists.transform(goals, g -> ((Obligation.Pairs) g).pairs().size()));
    assertEquals(
        List.of(2, 2), Lists.transform(goals, g -> ((Obligation.Pairs) g).axiomPairs().size()));
  }

  @Test
  void aProofIsForItsOwnRulesAndNeedsEveryBranch() {
    List<Rule> rules = rules(DIVISION);
    Proof.Inference proof = (Proof.Inference) ((Verdict.Terminating) prove(rules)).proof();
    Checker.checkProof(rules, proof, budget);
    assertRejected(
        "another goal", () -> Checker.checkProof(rules(DIVISION + "; a -> a"), proof, budget));
    Proof pruned = new Proof.Inference(proof.goal(), proof.step(), List.of());
    assertRejected("other premises", () -> Checker.checkProof(rules, pruned, budget));
    List<Proof> open = Lists.transform(proof.premises(), premise -> new Proof.Open(premise.goal()));
    Proof unfinished = new Proof.Inference(proof.goal(), proof.step(), open);
    assertRejected("open", () -> Checker.checkProof(rules, unfinished, budget));
  }

  @Test
  void pairsNeedWellFormedRulesWithoutAssociativityAlone() {
    assertRejected("well formed", () -> pairs("f(x) -> g(y)"));
    assertRejected("associative only", () -> pairs("assoc *; a * b -> c"));
  }

  @Test
  void componentsCannotCutACycleOrLoseAPair() {
    Obligation goal = pairs("f(x) -> g(x); g(x) -> f(x)").get(0);
    List<List<Rule>> apart = Lists.partition(goal.allPairs(), 1);
    assertRejected("leads back", () -> new Components(apart).premises(goal, budget));
    assertRejected("in no part", () -> new Components(apart.subList(0, 1)).premises(goal, budget));
    assertEquals(List.of(goal), new Components(List.of(goal.allPairs())).premises(goal, budget));
  }

  @Test
  void aRepeatedVariableCutsAnEdgeOnlyIfItsCopiesCannotAgree() {
    Map<String, Boolean> cyclic =
        Map.of(
            "f(x, x) -> f(a, b); b -> c", false,
            "f(x, x) -> f(a, b); b -> a", true,
            "f(x, x) -> f(a, b); a -> c; b -> c", true,
            "f(x, x) -> f(a, g(a)); g(x) -> x", true,
            "f(0, 1, x) -> f(x, x, x)", false,
            "f(0, 1, x) -> f(x, x, x); 0 -> 1", true,
            "f(0, 1, x) -> f(x, x, x); g(x, y) -> x; g(x, y) -> y", true,
            "comm k; f(k(x, y), x) -> f(k(a, b), b)", true);
    cyclic.forEach(
        (lines, expected) -> {
          Obligation.Pairs goal = (Obligation.Pairs) pairs(lines).get(0);
          Rule pair = goal.pairs().get(0);
          assertEquals(
              expected, new DependencyGraph(goal, budget).successors(pair).contains(pair), lines);
        });
  }

  @Test
  void aProjectionMustRespectTheRulesOfWhatItProjects() {
    Obligation all = pairs("ac +; f(s(x) + y) -> f(x + y); a + b -> s(a) + b").get(0);
    Rule pair = all.allPairs().get(0);
    Obligation goal = ((Obligation.Pairs) all).restrictedTo(Set.of(pair)).get(0);
    Projection through =
        new Projection(ImmutableSetMultimap.of(Signatures.root(pair.left()), 0, Symbol.ac("+"), 0));
    assertTrue(through.greater(pair.left(), pair.right(), budget));
    assertRejected(
        "may increase", () -> new SubtermCriterion(through, List.of(pair)).premises(goal, budget));
  }

  @Test
  void aReductionPairMustOrientWhatItRemovesAndWhatIsUsable() {
    Obligation goal = pairs("f(s(x)) -> f(p(x)); p(x) -> s(x)").get(0);
    List<Rule> first = goal.allPairs().subList(0, 1);
    ReductionPair order = counting(goal, Map.of("f#", 0, "s", 1, "p", 0));
    assertRejected(
        "p(x) -> s(x) may increase", () -> new PairRemoval(order, first).premises(goal, budget));
    ReductionPair flat = counting(goal, Map.of());
    assertRejected("does not decrease", () -> new PairRemoval(flat, first).premises(goal, budget));
    assertRejected("only pairs", () -> new PairRemoval(flat, goal.rules()).premises(goal, budget));
  }

  @Test
  void ruleRemovalMustBeMonotone() {
    Obligation goal = new Obligation.Rules(rules("f(x) -> g(f(x))"));
    ReductionPair order = counting(goal, Map.of("f", 1));
    assertEquals(goal.rules(), order.decreasing(goal.rules(), budget));
    assertRejected("monotone", () -> new RuleRemoval(order, goal.rules()).premises(goal, budget));
  }

  @Test
  void aFilterKeepsBothArgumentsOfASumOrNeither() {
    for (boolean collapses : List.of(true, false)) {
      ArgumentFilter.Choice first = new ArgumentFilter.Choice(List.of(0), collapses);
      assertRejected("both", () -> new ArgumentFilter(Map.of(Symbol.ac("+"), first), Map.of()));
    }
  }

  @Test
  void aLoopMustChainAndComeBack() {
    List<Rule> rules = rules("f(x) -> g(s(x)); g(x) -> h(f(x))");
    Loop loop = ((Verdict.Looping) prove(rules)).loop();
    List<Step> steps = loop.steps();
    Checker.checkLoop(rules, loop);
    assertRejected("not a rule", () -> Checker.checkLoop(rules.subList(0, 1), loop));
    Map<String, Loop> forged =
        Map.of(
            "needs a step", new Loop(List.of(), Step.HOLE, Substitution.EMPTY),
            " is not ", new Loop(Lists.reverse(steps), loop.context(), loop.substitution()),
            "does not contain", new Loop(steps, loop.context(), Substitution.EMPTY),
            "no hole", new Loop(steps, steps.get(1).target(), loop.substitution()));
    forged.forEach(
        (reason, wrong) -> assertRejected(reason, () -> Checker.checkLoop(rules, wrong)));
    Step idle = new Step(Variable.named("x"), rules.get(0), Substitution.EMPTY);
    Loop standstill = new Loop(List.of(idle), Step.HOLE, Substitution.EMPTY);
    assertRejected("no hole", () -> Checker.checkLoop(rules, standstill));
  }
}
