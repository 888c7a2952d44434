package termwright.variants.evaluation;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;
import termwright.variants.evaluation.Product.Table;
import termwright.variants.theory.RootRule;

/**
 * Open evaluation (Definition 7), with instances and non-normal evaluations dropped at each step.
 *
 * <p>The invariant: for each ground substitution in normal form, some row has it as an instance,
 * together with the normal forms of the subterms that were evaluated so far.
 */
final class OpenEvaluation {
  private final RuleTable rules;
  private final Unifier unifier;
  private final long width;
  private final Budget budget;
  private boolean complete = true;

  /** An evaluation that keeps at most {@code width} rows of each table. */
  OpenEvaluation(RuleTable rules, Unifier unifier, long width, Budget budget) {
    this.rules = rules;
    this.unifier = unifier;
    this.width = width;
    this.budget = budget;
  }

  /** The most general variants of a list of terms, which must have their own variables in it. */
  Answers<List<Term>> variants(List<Term> terms) {
    Plan plan = new Plan(rules, terms, budget);
    List<Table> tables = new ArrayList<>();
    variablesOf(terms).forEach(variable -> tables.add(Table.free(variable)));
    for (int i = 0; i < plan.steps.size(); i++) {
      Plan.Step step = plan.steps.get(i);
      Set<Variable> read = variablesOf(step.arguments());
      List<Table> joined =
          tables.stream().filter(table -> !Collections.disjoint(read, table.columns())).toList();
      tables.removeIf(table -> !Collections.disjoint(read, table.columns()));
      Product product = new Product(joined);
      int now = i;
      List<Variable> live = new ArrayList<>(product.columns());
      live.removeIf(column -> !plan.isLiveAfter(now, column));
      List<List<Term>> rows = evaluate(step, product, live);
      live.add(step.value());
      tables.add(new Table(live, rows));
    }
    Product product = new Product(tables);
    return new Answers<>(product.size(), i -> product.instances(plan.outputs, i, 0), complete);
  }

  static Set<Variable> variablesOf(List<Term> terms) {
    Set<Variable> variables = new LinkedHashSet<>();
    terms.forEach(term -> variables.addAll(term.variables()));
    return variables;
  }

  /** The most general rows over the live columns and the value of the step, smallest first. */
  private List<List<Term>> evaluate(Plan.Step step, Product product, List<Variable> live) {
    SubsumptionIndex<List<Term>> rows = new SubsumptionIndex<>();
    List<Term> wanted = new ArrayList<>(live);
    wanted.addAll(step.arguments());
    BigInteger size = product.size();
    for (long i = 0; size.compareTo(BigInteger.valueOf(i)) > 0 && hasRoom(rows); i++) {
      List<Term> terms = product.instances(wanted, i, rules.variableBound);
      applyRules(step.symbol(), terms, live.size(), rows);
    }
    List<List<Term>> sorted = new ArrayList<>(rows.values());
    sorted.sort(comparingLong(OpenEvaluation::size));
    return sorted;
  }

  static long size(List<Term> terms) {
    return terms.stream().mapToLong(Term::size).sum();
  }

  /** The terms are the images of the {@code live} columns, and then the arguments. */
  private void applyRules(
      Symbol symbol, List<Term> terms, int live, SubsumptionIndex<List<Term>> rows) {
    List<Term> arguments = terms.subList(live, terms.size());
    List<Term> row = new ArrayList<>(terms.subList(0, live));
    row.add(Application.of(symbol, arguments));
    if (!rules.normalizing.isReducible(row.get(live), budget)) {
      add(row, rows);
    }
    for (RuleTable.Entry entry : rules.properRules(symbol)) {
      RootRule rule = entry.rule();
      row.set(live, rule.result());
      List<Term> irreducible = new ArrayList<>(terms);
      irreducible.add(rule.result());
      unifier
          .of(Streams.zip(arguments.stream(), rule.arguments().stream(), Equation::new).toList())
          .freshFrom(Math.max(rules.variableBound, RuleTable.variableBound(terms)))
          .pruning(irreducible, term -> rules.normalizing.isReducible(term, budget))
          .forEach(budget, substitution -> add(substitution.apply(row), rows));
    }
  }

  /** Adds a row unless it is superfluous, and tells whether to go on. */
  private boolean add(List<Term> row, SubsumptionIndex<List<Term>> rows) {
    if (!hasRoom(rows)) {
      return false;
    }
    if (rules.convergent || row.stream().allMatch(this::mayBeLeast)) {
      List<Term> numbered = Renaming.numberingFrom(0).apply(row);
      rows.addIfMostGeneral(numbered, numbered, budget);
    }
    return true;
  }

  private boolean mayBeLeast(Term term) {
    return ClosedEvaluation.reduce(rules, term, budget).equals(term);
  }

  private boolean hasRoom(SubsumptionIndex<List<Term>> rows) {
    boolean room = rows.size() < width;
    complete &= room;
    return room;
  }
}
