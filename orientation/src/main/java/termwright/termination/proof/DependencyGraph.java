package termwright.termination.proof;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * An estimate of which pair can follow which in a chain. It may have too many edges, never too few.
 *
 * <p>An instance of t rewrites to an instance of u either below the root alone, or with a first
 * step at the root. In that case the arguments of t reach those of the rule's left side, and the
 * root of u is one that the rule's right side can come to have.
 */
public final class DependencyGraph {
  private final ListMultimap<Symbol, Rule> pairs;
  private final ListMultimap<Symbol, Rule> rules;
  private final Budget budget;
  private final Map<Term, Roots> rootsAfterStep = new HashMap<>();

  /** Some root symbols, or all of them. */
  private record Roots(boolean all, Set<Symbol> some) {}

  /** The graph on P and Q. */
  public DependencyGraph(Obligation.Pairs goal, Budget budget) {
    this.pairs = Signatures.byRoot(goal.allPairs());
    this.rules = Signatures.byRoot(goal.rules());
    this.budget = budget;
  }

  /** The pairs that may follow this one. */
  public List<Rule> successors(Rule pair) {
    Application call = (Application) pair.right();
    return pairs.get(call.symbol()).stream()
        .filter(next -> reachesBelowRoot(call, (Application) next.left()))
        .toList();
  }

  private boolean reaches(Term from, Term to) {
    budget.spend();
    if (!(from instanceof Application t) || !(to instanceof Application u)) {
      return true;
    }
    Roots roots = rootsAfterStep(t);
    return roots.all() || roots.some().contains(u.symbol()) || reachesBelowRoot(t, u);
  }

  private boolean reachesBelowRoot(Application t, Application u) {
    Symbol symbol = t.symbol();
    if (!symbol.equals(u.symbol()) || symbol.isAc()) {
      return symbol.equals(u.symbol());
    }
    boolean inOrder = true;
    for (int i = 0; inOrder && i < t.count(); i++) {
      inOrder = reaches(t.argument(i), u.argument(i));
    }
    return inOrder
        || (symbol.axioms().isCommutative()
            && reaches(t.argument(0), u.argument(1))
            && reaches(t.argument(1), u.argument(0)));
  }

  /** The roots that an instance of t can have after at least one step at the root. */
  private Roots rootsAfterStep(Application t) {
    Roots known = rootsAfterStep.get(t);
    if (known != null) {
      return known;
    }
    List<Term> first = new ArrayList<>();
    for (Rule rule : rules.get(t.symbol())) {
      if (reachesBelowRoot(t, (Application) rule.left())) {
        first.add(rule.right());
      }
    }
    List<Term> results = new ArrayList<>();
    Traverser.<Term>forGraph(this::rightSides).breadthFirst(first).forEach(results::add);
    Roots roots =
        results.stream().anyMatch(Variable.class::isInstance)
            ? new Roots(true, Set.of())
            : new Roots(false, results.stream().map(Signatures::root).collect(Collectors.toSet()));
    rootsAfterStep.put(t, roots);
    return roots;
  }

  private List<Term> rightSides(Term term) {
    List<Rule> sameRoot = term instanceof Variable ? List.of() : rules.get(root(term));
    budget.spend(sameRoot.size());
    return sameRoot.stream().map(Rule::right).toList();
  }
}
