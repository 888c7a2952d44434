package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.chains;
import static termwright.termination.proof.Fixtures.goal;
import static termwright.termination.proof.Fixtures.linear;
import static termwright.termination.proof.Fixtures.pairs;
import static termwright.termination.proof.Fixtures.rule;
import static termwright.termination.proof.Fixtures.rules;
import static termwright.termination.proof.Fixtures.symbol;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

/** Each way of tampering with a proof or a loop is rejected, and for its own reason. */
class CheckerTest {
  private static final Variable X = Variable.named("x");

  /** Takes the pairs, and claims that no two of them lie on a cycle. */
  private static Proof.Inference byGraph(String rules) {
    List<Proof> premises = new ArrayList<>();
    for (Obligation goal : pairs(rules)) {
      premises.add(
          new Proof.Inference(
              goal, new Components(Lists.partition(goal.allPairs(), 1)), List.of()));
    }
    return new Proof.Inference(goal(rules), new DependencyPairs(), premises);
  }

  private static void check(String rules, Proof proof) {
    Checker.checkProof(rules(rules), proof, BUDGET);
  }

  @Test
  void aProofIsForItsOwnRulesAndNeedsEveryBranch() {
    String rules = "f(x) -> g(x); g(x) -> x";
    Proof.Inference proof = byGraph(rules);
    check(rules, proof);
    assertEquals(List.of(), proof.open());
    assertRejected("another goal", () -> check(rules + "; a -> a", proof));
    Proof pruned = new Proof.Inference(proof.goal(), proof.step(), List.of());
    assertRejected("other premises", () -> check(rules, pruned));
    Proof unfinished =
        new Proof.Inference(
            proof.goal(), proof.step(), List.of(new Proof.Open(pairs(rules).get(0))));
    assertEquals(pairs(rules), unfinished.open());
    assertRejected("open", () -> check(rules, unfinished));
    Proof swapped =
        new Proof.Inference(proof.goal(), proof.step(), byGraph("a -> b; b -> c").premises());
    assertRejected("another goal", () -> check(rules, swapped));
  }

  @Test
  void aRuleThatCallsItselfHasNoProofByTheGraph() {
    assertRejected("other premises", () -> check("f(x) -> f(x)", byGraph("f(x) -> f(x)")));
  }

  @Test
  void aProgramCanBringOnlyAStepAndThatIsNamed() {
    for (Class<?> type : List.of(Proof.class, Obligation.class, Decrease.class)) {
      assertClosed(type);
    }
    record Foreign() implements ProofStep {
      @Override
      public List<Obligation> premises(Obligation goal, Budget budget) {
        return List.of();
      }

      @Override
      public Description describe(Obligation goal, List<Obligation> premises) {
        return new Description("mine", Map.of(), List.of(new Sentence("So it is.")), false);
      }
    }
    Obligation goal = Fixtures.goal("a -> a");
    Proof foreign = new Proof.Inference(goal, new Foreign(), List.of());
    assertEquals(
        Set.of("mine"),
        Checker.trusted(new Proof.Inference(goal, new Commutation(), List.of(foreign))));
  }

  @Test
  void aForeignOrderIsNamedToo() {
    ReductionOrder own = Fixtures.lpo("a");
    ReductionOrder foreign =
        new ReductionOrder() {
          @Override
          public Explanation explain(Term s, Term t, Budget budget) {
            return own.explain(s, t, budget);
          }

          @Override
          public Parameters parameters() {
            return own.parameters();
          }
        };
    for (ReductionOrder order : List.of(own, foreign)) {
      ReductionPair pair = Fixtures.filtered(Map.of(), order);
      for (ProofStep step :
          List.of(new RuleRemoval(pair, List.of()), new PairRemoval(pair, List.of()))) {
        assertEquals(
            order.equals(own) ? Set.of() : Set.of("the order lpo"),
            Checker.trusted(new Proof.Inference(Fixtures.goal("a -> a"), step, List.of())));
      }
    }
  }

  private static void assertClosed(Class<?> type) {
    assertEquals(Checker.class.getPackage(), type.getPackage());
    if (!type.isRecord()) {
      assertTrue(type.isSealed(), type + " is open");
      Stream.of(type.getPermittedSubclasses()).forEach(CheckerTest::assertClosed);
    }
  }

  @Test
  void aStepAppliesOnlyToItsKindOfGoal() {
    for (ProofStep step : List.of(new Commutation(), new DependencyPairs())) {
      assertRejected("only to Rules", () -> step.premises(chains("F(x) -> F(x)", "", ""), BUDGET));
    }
    for (ProofStep step :
        List.of(
            new Components(List.of()),
            new PairRemoval(linear("a 0"), List.of()),
            new SubtermCriterion(new Projection(ImmutableSetMultimap.of()), List.of()))) {
      assertRejected("only to Pairs", () -> step.premises(goal("a -> a"), BUDGET));
    }
  }

  @Test
  void commutationChangesOnlyTheAssociativeSymbols() {
    String rule = "f(b / k(x, y) / a) -> x + (y / x)";
    assertEquals(
        List.of(goal("ac /;" + rule)), new Commutation().premises(goal("assoc /;" + rule), BUDGET));
  }

  @Test
  void aLoopMustChainAndComeBack() {
    List<Rule> rules = rules("f(x) -> g(s(x)); g(x) -> h(f(x))");
    Substitution grown = Substitution.of(X, Application.of(symbol("s(x)"), X));
    List<Step> steps =
        List.of(
            new Step(Step.HOLE, rules.get(0), Substitution.EMPTY),
            new Step(Step.HOLE, rules.get(1), grown));
    Term context = Application.of(symbol("h(x)"), Step.HOLE);
    Loop loop = new Loop(steps, context, grown);
    Checker.checkLoop(rules, loop);
    assertRejected("not a rule", () -> Checker.checkLoop(rules.subList(0, 1), loop));
    Map<String, Loop> forged =
        Map.of(
            "needs a step", new Loop(List.of(), Step.HOLE, Substitution.EMPTY),
            " is not ", new Loop(Lists.reverse(steps), context, grown),
            "does not contain", new Loop(steps, context, Substitution.EMPTY),
            "no hole", new Loop(steps, steps.get(1).target(), grown));
    forged.forEach(
        (reason, wrong) -> assertRejected(reason, () -> Checker.checkLoop(rules, wrong)));
    Step idle = new Step(X, rules.get(0), Substitution.EMPTY);
    Loop standstill = new Loop(List.of(idle), Step.HOLE, Substitution.EMPTY);
    assertRejected("no hole", () -> Checker.checkLoop(rules, standstill));
  }
}
