package termwright.termination.proof;

import com.google.common.collect.ListMultimap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** The rules that a reduction pair must orient: those that the right sides of pairs can call. */
public final class UsableRules {
  private final ListMultimap<Symbol, Rule> rules;
  private final BiPredicate<Symbol, Integer> regards;
  private final Set<Symbol> usable = new LinkedHashSet<>();
  private final Set<Term> seen = new HashSet<>();

  private UsableRules(List<Rule> rules, BiPredicate<Symbol, Integer> regards) {
    this.rules = Signatures.byRoot(rules);
    this.regards = regards;
  }

  /**
   * The rules of each symbol at a regarded position in a right side of P, of Q, or of such a rule.
   *
   * @param regards whether an argument of a symbol counts
   */
  public static List<Rule> of(Obligation goal, BiPredicate<Symbol, Integer> regards) {
    Set<Symbol> usable = symbols(goal, regards);
    return goal.rules().stream()
        .filter(rule -> usable.contains(Signatures.root(rule.left())))
        .toList();
  }

  /** The symbols at those positions. */
  public static Set<Symbol> symbols(Obligation goal, BiPredicate<Symbol, Integer> regards) {
    UsableRules closure = new UsableRules(goal.rules(), regards);
    goal.allPairs().forEach(pair -> closure.visit(pair.right()));
    return closure.usable;
  }

  private void visit(Term term) {
    if (!(term instanceof Application application) || !seen.add(term)) {
      return;
    }
    Symbol symbol = application.symbol();
    if (usable.add(symbol)) {
      rules.get(symbol).forEach(rule -> visit(rule.right()));
    }
    for (int i = 0; i < application.count(); i++) {
      if (regards.test(symbol, symbol.isAc() ? 0 : i)) {
        visit(application.argument(i));
      }
    }
  }
}
