package termwright.termination.proof;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.internal.Caps;

/**
 * An estimate of which pair can follow which in a chain. It may have too many edges, never too few.
 *
 * <p>An instance of t rewrites to an instance of u either below the root alone, or with a first
 * step at the root. In that case the arguments of t reach those of the rule's left side, and the
 * root of u is one that the rule's right side can come to have. Where a variable is repeated in t
 * or in u, the terms that face its copies must have a common source or a common reduct. Without
 * axioms, the caps of t and of u must allow the edge too.
 */
public final class DependencyGraph {
  private final ListMultimap<Symbol, Rule> pairs;
  private final ListMultimap<Symbol, Rule> rules;
  private final Budget budget;
  private final @Nullable Caps caps;
  private final Map<Term, Roots> rootsAfterStep = new HashMap<>();
  private final Map<Roots, Roots> closures = new HashMap<>();

  /** Some root symbols, or all of them. */
  private record Roots(boolean all, Set<Symbol> some) {
    boolean isEmpty() {
      return !all && some.isEmpty();
    }

    boolean contains(Symbol symbol) {
      return all || some.contains(symbol);
    }
  }

  /** The graph on P and Q. */
  public DependencyGraph(Obligation.Pairs goal, Budget budget) {
    this.pairs = Signatures.byRoot(goal.allPairs());
    this.rules = Signatures.byRoot(goal.rules());
    this.budget = budget;
    this.caps = goal.isPlain() ? new Caps(goal, budget) : null;
  }

  /** The pairs that may follow this one. */
  public List<Rule> successors(Rule pair) {
    Application call = (Application) pair.right();
    return pairs.get(call.symbol()).stream()
        .filter(next -> reachesBelowRoot(call, (Application) next.left()))
        .filter(
            next -> copiesAgree(call, (Application) next.left(), new HashMap<>(), new HashMap<>()))
        .filter(next -> caps == null || caps.isEdge(pair, next))
        .toList();
  }

  /**
   * Walks down the free symbols at which no step can happen, where t and u have the same root.
   *
   * @param sources for each variable of u, the first part of t that rewrites to it
   * @param reducts for each variable of t, the first part of u that it rewrites to
   */
  private boolean copiesAgree(
      Term from, Term to, Map<Term, Term> sources, Map<Term, Term> reducts) {
    budget.spend();
    if (!(to instanceof Application u)) {
      return mayJoin(sources.computeIfAbsent(to, x -> from), from);
    }
    if (!(from instanceof Application t)) {
      Term other = reducts.computeIfAbsent(from, x -> to);
      return other.hasRoot(u.symbol()) || mayArise(root(other)) || mayArise(u.symbol());
    }
    boolean rigid = t.symbol().axioms() == Axioms.NONE && rootsAfterStep(t).isEmpty();
    return !rigid
        || IntStream.range(0, t.count())
            .allMatch(i -> copiesAgree(t.argument(i), u.argument(i), sources, reducts));
  }

  /** Whether instances of two terms can come to have the same root. */
  private boolean mayJoin(Term first, Term second) {
    if (!(first instanceof Application s) || !(second instanceof Application t)) {
      return true;
    }
    Roots left = rootsAfterStep(s);
    Roots right = rootsAfterStep(t);
    return s.hasRoot(t.symbol())
        || left.contains(t.symbol())
        || right.contains(s.symbol())
        || left.some().stream().anyMatch(right::contains);
  }

  /** Whether a step can give a term this root. */
  private boolean mayArise(Symbol root) {
    budget.spend(rules.size());
    return rules.values().stream()
        .anyMatch(rule -> rule.right() instanceof Variable || rule.right().hasRoot(root));
  }

  private boolean reaches(Term from, Term to) {
    budget.spend();
    if (!(from instanceof Application t) || !(to instanceof Application u)) {
      return true;
    }
    return rootsAfterStep(t).contains(u.symbol()) || reachesBelowRoot(t, u);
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
    Roots first =
        rootsOf(
            Iterables.filter(
                rules.get(t.symbol()), rule -> reachesBelowRoot(t, (Application) rule.left())));
    Roots roots = closures.computeIfAbsent(first, this::closure);
    rootsAfterStep.put(t, roots);
    return roots;
  }

  /** The roots of the right sides. */
  private static Roots rootsOf(Iterable<Rule> applied) {
    Set<Symbol> some = new HashSet<>();
    for (Rule rule : applied) {
      if (!(rule.right() instanceof Application right)) {
        return new Roots(true, Set.of());
      }
      some.add(right.symbol());
    }
    return new Roots(false, some);
  }

  /** The roots that further steps at the root can give. */
  private Roots closure(Roots first) {
    Set<Symbol> reached = new HashSet<>(first.some);
    Deque<Symbol> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      List<Rule> sameRoot = rules.get(pending.pop());
      budget.spend(sameRoot.size());
      Roots next = rootsOf(sameRoot);
      if (next.all) {
        return next;
      }
      next.some.stream().filter(reached::add).forEach(pending::push);
    }
    return new Roots(first.all, reached);
  }
}
