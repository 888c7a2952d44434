package termwright.variants.evaluation;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Closed evaluation (Definition 6), made deterministic. By M3, one of the rules takes least
 * arguments to the least result, so it is enough to keep the least evaluation of each subterm. The
 * definition keeps all of them, which are exponentially many.
 */
final class ClosedEvaluation {
  private final RuleTable rules;
  private final ReductionOrder order;
  private final Budget budget;
  private final Map<Term, Term> values = new HashMap<>();

  private ClosedEvaluation(RuleTable rules, Term term, Budget budget) {
    this.rules = rules;
    this.order = rules.orderFor(term);
    this.budget = budget;
  }

  /**
   * For a ground term, the least term that is equal to it. For any other, itself or an equal term
   * that is smaller in every instance.
   */
  static Term reduce(RuleTable rules, Term term, Budget budget) {
    // A convergent system reaches the same term, with fewer rules and no comparisons.
    return rules.convergent
        ? rules.normalizing.normalize(term, budget)
        : new ClosedEvaluation(rules, term, budget).evaluate(term);
  }

  private Term evaluate(Term term) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Term value = values.get(term);
    if (value == null) {
      value = evaluateRoot(application);
      values.put(term, value);
    }
    return value;
  }

  private Term evaluateRoot(Application term) {
    Symbol symbol = term.symbol();
    if (rules.isConstructor(symbol)) {
      return term.mapArguments(this::evaluate);
    }
    List<Term> arguments = new ArrayList<>();
    term.arguments().forEach(argument -> arguments.add(evaluate(argument)));
    if (!symbol.isAc()) {
      return least(symbol, arguments);
    }
    return arguments.stream().reduce((s, t) -> least(symbol, List.of(s, t))).orElseThrow();
  }

  private Term least(Symbol symbol, List<Term> arguments) {
    List<Term> results = new ArrayList<>();
    for (RuleTable.Entry entry : rules.properRules(symbol)) {
      entry
          .arguments()
          .forEach(arguments, budget, m -> results.add(m.apply(entry.rule().result())));
    }
    Term least = Application.of(symbol, arguments);
    for (Term result : results) {
      if (order.greater(least, result, budget)) {
        least = result;
      } else if (least.isGround() && !least.equals(result)) {
        checkState(
            order.greater(result, least, budget), "%s and %s are not ordered", least, result);
      }
    }
    return least;
  }
}
