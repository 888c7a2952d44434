package termwright.completion;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Term;

/** What completion found. */
public sealed interface Outcome {
  /** The theory that the outcome speaks of, with the axioms that were built in. */
  Presentation presentation();

  /** Whether there is a convergent system: YES, NO for a trivial theory, or MAYBE. */
  default Answer answer() {
    return this instanceof Convergent
        ? Answer.YES
        : this instanceof Trivial ? Answer.NO : Answer.MAYBE;
  }

  /**
   * A reduced convergent system for the theory, which has passed the final check. With subsorts, it
   * is convergent on the terms of the problem's {@link Problem#scope() scope}.
   *
   * @param rules the rules, smallest first, without their extensions
   * @param family the family of the order; none if it is a {@link RewriteOrder}
   * @param order an order that orients the rules
   * @param derivations first one for each axiom that was built in midway, then that of the rules
   */
  record Convergent(
      Presentation presentation,
      List<Rule> rules,
      Optional<OrderFamily> family,
      ReductionOrder order,
      List<Derivation> derivations)
      implements Outcome {
    /** Copies the lists. */
    public Convergent {
      rules = IndexedRules.of(rules);
      derivations = List.copyOf(derivations);
    }

    /** The name of the order's family, or {@link RewriteOrder#NAME}. */
    public String orderName() {
      return family.map(OrderFamily::name).orElse(RewriteOrder.NAME);
    }

    /** The rules with the declarations of the input, for writing. */
    public Problem asProblem() {
      return presentation.problem().withConvergentRules(rules);
    }

    /** The normal form of a term over the symbols of the input, and any others. */
    public Term normalize(Term term, Budget budget) {
      return IndexedRules.of(rules).normalize(presentation.lift(term), budget);
    }
  }

  /**
   * All terms are equal. No terminating system says so, since it cannot rewrite a variable.
   *
   * @param collapse a consequence with a variable on the left that the right side lacks
   * @param derivations as for {@link Convergent}; the last one ends in the collapse
   */
  record Trivial(Presentation presentation, Equation collapse, List<Derivation> derivations)
      implements Outcome {
    /** Copies the list. */
    public Trivial {
      derivations = List.copyOf(derivations);
    }
  }

  /**
   * The search ended without a system, or without a further one.
   *
   * @param reason a phrase for the user
   * @param obstacle what held up the most promising run
   * @param families the names of the families that were tried
   * @param runs how many ways to orient the equations were tried
   */
  record Unfinished(
      Presentation presentation, String reason, Obstacle obstacle, List<String> families, int runs)
      implements Outcome {
    /** Copies the list. */
    public Unfinished {
      families = List.copyOf(families);
    }
  }
}
