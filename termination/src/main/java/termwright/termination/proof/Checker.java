package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.graph.Traverser;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;

/**
 * Replays proofs and loops against the rules that they are about. It trusts no choice of a search.
 * It does trust this package, the algebra, and that the order of a {@link ReductionPair.Filtered}
 * is a reduction order.
 */
public final class Checker {
  private Checker() {}

  /**
   * Checks that a proof shows the termination of these rules.
   *
   * @throws InvalidProofException if it does not
   */
  public static void checkProof(List<Rule> rules, Proof proof, Budget budget) {
    DeepStack.run(Integer.MAX_VALUE, () -> replay(new Obligation.Rules(rules), proof, budget));
  }

  /**
   * Checks that a loop is one of these rules.
   *
   * @throws InvalidProofException if it is not
   */
  public static void checkLoop(List<Rule> rules, Loop loop) {
    check(!loop.steps().isEmpty(), "a loop needs a step");
    Term current = loop.start();
    for (Step step : loop.steps()) {
      check(rules.contains(step.rule()), "%s is not a rule", step.rule());
      checkContext(step.context());
      check(step.source().equals(current), "%s is not %s", step.source(), current);
      current = step.target();
    }
    checkContext(loop.context());
    check(
        current.equals(Loop.fill(loop.context(), loop.recurrence())),
        "%s does not contain %s",
        current,
        loop.recurrence());
  }

  /**
   * Checks that an automaton shows these rules not to terminate.
   *
   * @return a term that rewrites for ever
   * @throws InvalidProofException if it does not
   */
  public static Term checkAutomaton(List<Rule> rules, Automaton automaton, Budget budget) {
    check(rules.containsAll(automaton.rules()), "the automaton follows other rules");
    return DeepStack.call(() -> automaton.checked(budget));
  }

  /**
   * The names of the steps and orders in a proof that are not the product's own, and must be
   * trusted.
   */
  public static SortedSet<String> trusted(Proof proof) {
    SortedSet<String> names = new TreeSet<>();
    for (Proof node :
        Traverser.<Proof>forTree(
                one -> one instanceof Proof.Inference step ? step.premises() : List.of())
            .breadthFirst(proof)) {
      if (node instanceof Proof.Inference inference) {
        ProofStep step = inference.step();
        ReductionPair pair =
            step instanceof RuleRemoval rules
                ? rules.order()
                : step instanceof PairRemoval pairs ? pairs.order() : null;
        if (!isOwn(step)) {
          names.add(inference.describe().name());
        } else if (pair instanceof ReductionPair.Filtered filtered && !isOwn(filtered.order())) {
          names.add("the order " + filtered.family());
        }
      }
    }
    return names;
  }

  private static boolean isOwn(Object part) {
    Class<?> type = part.getClass();
    return type.getPackageName().startsWith("termwright.orderings")
        || (type.getPackageName().startsWith("termwright.termination.")
            && type.getProtectionDomain().equals(Checker.class.getProtectionDomain()));
  }

  private static void checkContext(Term context) {
    check(context.variables().contains(Step.HOLE), "the context %s has no hole", context);
  }

  private static void replay(Obligation goal, Proof proof, Budget budget) {
    check(proof.goal().equals(goal), "a proof is about another goal than its step leaves");
    check(proof instanceof Proof.Inference, "a goal is open");
    Proof.Inference inference = (Proof.Inference) proof;
    List<Obligation> premises = inference.step().premises(goal, budget);
    check(premises.size() == inference.premises().size(), "a step has other premises");
    for (int i = 0; i < premises.size(); i++) {
      replay(premises.get(i), inference.premises().get(i), budget);
    }
  }
}
