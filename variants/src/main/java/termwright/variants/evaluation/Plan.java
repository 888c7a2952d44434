package termwright.variants.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The to-evaluate symbols of some terms (Definition 5), as a straight-line program. Each step gives
 * its value to a new variable. Constructors and ground subterms take no step, and a subterm that
 * occurs twice is evaluated once.
 */
final class Plan {
  /** {@code value := symbol(arguments)}, where the arguments need no evaluation. */
  record Step(Variable value, Symbol symbol, List<Term> arguments) {}

  final List<Step> steps = new ArrayList<>();

  /** The terms, over their own variables and the values of steps. */
  final List<Term> outputs;

  private final RuleTable rules;
  private final Budget budget;
  private final int firstValue;
  private final Map<Term, Term> planned = new HashMap<>();
  private final Map<Variable, Integer> lastUse = new HashMap<>();

  Plan(RuleTable rules, List<Term> terms, Budget budget) {
    this.rules = rules;
    this.budget = budget;
    firstValue = RuleTable.variableBound(terms);
    outputs = terms.stream().map(t -> plan(rules.normalizing.normalize(t, budget))).toList();
    outputs.forEach(this::use);
  }

  /** Whether a variable or a value is still needed after this step. */
  boolean isLiveAfter(int step, Variable variable) {
    return variable.number() < firstValue || lastUse.getOrDefault(variable, -1) > step;
  }

  private Term plan(Term term) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Term value = planned.get(term);
    if (value == null) {
      budget.spend();
      value =
          term.isGround() ? ClosedEvaluation.reduce(rules, term, budget) : planRoot(application);
      planned.put(term, value);
    }
    return value;
  }

  private Term planRoot(Application term) {
    Symbol symbol = term.symbol();
    // Under a commutative constructor two evaluations can become one, unless values are unique.
    if (rules.isConstructor(symbol) && (rules.convergent || symbol.axioms() == Axioms.NONE)) {
      return term.mapArguments(this::plan);
    }
    if (!symbol.isAc()) {
      return step(symbol, term.arguments().stream().map(this::plan).toList());
    }
    List<Term> ground = term.arguments().stream().filter(Term::isGround).toList();
    List<Term> summands = new ArrayList<>();
    if (!ground.isEmpty()) {
      summands.add(ground.size() == 1 ? ground.get(0) : Application.of(symbol, ground));
    }
    term.arguments().stream().filter(t -> !t.isGround()).forEach(summands::add);
    Term sum = plan(summands.get(0));
    for (Term summand : summands.subList(1, summands.size())) {
      sum = step(symbol, List.of(sum, plan(summand)));
    }
    return sum;
  }

  private Variable step(Symbol symbol, List<Term> arguments) {
    arguments.forEach(this::use);
    Variable value = Variable.numbered(firstValue + steps.size());
    steps.add(new Step(value, symbol, arguments));
    return value;
  }

  private void use(Term term) {
    term.variables().forEach(variable -> lastUse.put(variable, steps.size()));
  }
}
