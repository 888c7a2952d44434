package termwright.check;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Identities;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Applies a repair as it is worded, and proves what is claimed of the result. It knows nothing of
 * how the changes were chosen.
 *
 * <p>The final check of completion has proved that the repair's system is convergent, and has the
 * theory of the input. So the result follows from the input if that system joins its rules, and its
 * symbols have the system's axioms. The input follows from the result if the result joins it.
 */
final class RepairProof {
  private final Problem input;
  private final Repair.Convergent repair;
  private final ReductionOrder order;
  private final Budget budget;
  private final Map<String, Symbol> declared = new HashMap<>();

  /** The order must orient the repair's system. */
  RepairProof(Problem input, Repair.Convergent repair, ReductionOrder order, Budget budget) {
    this.input = input;
    this.repair = repair;
    this.order = order;
    this.budget = budget;
    input.symbols().forEach(symbol -> declared.put(symbol.name(), symbol));
    repair.axioms().stream().map(repair::declaredFor).forEach(f -> declared.put(f.name(), f));
  }

  /** Whether the result is convergent, and it and the input derive each other. */
  boolean holds() {
    List<Rule> result = result();
    if (!Set.copyOf(declared.values()).equals(Set.copyOf(repair.system().symbols()))
        || !result.stream().allMatch(Rule::isWellFormed)) {
      return false;
    }
    Rewriter before = Rewriter.of(repair.system().rules());
    Rewriter after = Rewriter.of(result);
    // Rules that terminate, are sound and reduce what a convergent system reduces, are convergent.
    return result.stream().allMatch(rule -> joins(before, rule) && decreases(rule, before))
        && repair.system().rules().stream().allMatch(rule -> after.isReducible(rule.left(), budget))
        && input.rules().stream().allMatch(rule -> joins(after, redeclared(rule)));
  }

  private List<Rule> result() {
    List<Statement> kept = new ArrayList<>(input.statements());
    Iterables.concat(repair.axioms(), repair.turned(), repair.removed()).forEach(kept::remove);
    repair.turned().forEach(statement -> kept.add(Statement.of(statement.asRule().reversed())));
    repair.added().forEach(rule -> kept.add(Statement.of(rule)));
    return new Identities(input.sorts())
        .closure(kept).stream().map(one -> redeclared(one.asRule())).toList();
  }

  private boolean joins(Rewriter rules, Rule rule) {
    return rules.normalize(rule.left(), budget).equals(rules.normalize(rule.right(), budget));
  }

  /** A rule that joins, from a reducible term to a normal form, abbreviates steps that decrease. */
  private boolean decreases(Rule rule, Rewriter system) {
    return system.isReducible(rule.left(), budget)
        && input.sorts().isDecreasing(rule, budget)
        && (!system.isReducible(rule.right(), budget)
            || order.greater(rule.left(), rule.right(), budget));
  }

  private Rule redeclared(Rule rule) {
    return new Rule(
        redeclared(rule.left(), declared, budget), redeclared(rule.right(), declared, budget));
  }

  /** The term over the symbols that are now declared under its names. */
  static Term redeclared(Term term, Map<String, Symbol> declared, Budget budget) {
    budget.spend();
    if (!(term instanceof Application application)) {
      return term;
    }
    Symbol symbol = declared.getOrDefault(application.symbol().name(), application.symbol());
    return Application.of(
        symbol,
        application.arguments().stream().map(t -> redeclared(t, declared, budget)).toList());
  }
}
