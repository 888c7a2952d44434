package termwright.termination.internal.certifiable;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.internal.Caps;
import termwright.unification.Unifier;

/**
 * The estimate of the dependency graph that CeTA never exceeds (Giesl, Thiemann and Schneider-Kamp,
 * <i>Proving and disproving termination of higher-order functions</i>). There is an edge from s → t
 * to u → v if the cap of t unifies with u, and the cap of u under the reversed rules with t. The
 * axioms count as rules.
 */
public final class CoarseGraph {
  private final Budget budget;
  private final Unifier unifier = new Unifier();
  private int holes;

  private CoarseGraph(Budget budget) {
    this.budget = budget;
  }

  /** The edges between a goal's canonical pairs: those between any of their written forms. */
  public static Multimap<Rule, Rule> edges(
      WrittenSystem system, Obligation.Pairs goal, Budget budget) {
    if (system.isPlain()) {
      return plainEdges(goal, budget);
    }
    CoarseGraph graph = new CoarseGraph(budget);
    List<Rule> rules =
        ImmutableList.copyOf(Iterables.concat(system.rules(goal.rules()), system.equations()));
    ListMultimap<Symbol, Rule> forwards = Signatures.byRoot(rules);
    boolean collapses = rules.stream().anyMatch(rule -> rule.right() instanceof Variable);
    ListMultimap<Symbol, Rule> backwards =
        Signatures.byRoot(collapses ? List.of() : Lists.transform(rules, Rule::reversed));
    record Node(Rule canonical, Rule written, Term source, Term target) {}
    List<Node> nodes = new ArrayList<>();
    for (Rule pair : goal.allPairs()) {
      for (Rule written : system.pairs(List.of(pair))) {
        nodes.add(
            new Node(
                pair,
                written,
                collapses ? graph.hole() : graph.cap(written.left(), backwards),
                graph.cap(written.right(), forwards)));
      }
    }
    ListMultimap<Symbol, Node> byRoot =
        Multimaps.index(nodes, node -> Signatures.root(node.written.left()));
    SetMultimap<Rule, Rule> edges = LinkedHashMultimap.create();
    for (Node from : nodes) {
      for (Node to : byRoot.get(Signatures.root(from.written.right()))) {
        if (graph.unify(from.target, to.written.left())
            && graph.unify(to.source, from.written.right())) {
          edges.put(from.canonical, to.canonical);
        }
      }
    }
    return edges;
  }

  private static Multimap<Rule, Rule> plainEdges(Obligation.Pairs goal, Budget budget) {
    Caps caps = new Caps(goal, budget);
    ListMultimap<Symbol, Rule> byRoot = Signatures.byRoot(goal.pairs());
    Multimap<Rule, Rule> edges = ArrayListMultimap.create();
    for (Rule pair : goal.pairs()) {
      edges.putAll(
          pair,
          byRoot.get(Signatures.root(pair.right())).stream()
              .filter(next -> caps.isEdge(pair, next))
              .toList());
    }
    return edges;
  }

  /** The part of a term that no step can change, with a new variable in each other place. */
  private Term cap(Term term, ListMultimap<Symbol, Rule> rules) {
    if (!(term instanceof Application application)) {
      return hole();
    }
    Term capped = application.mapArguments(argument -> cap(argument, rules));
    return rules.get(application.symbol()).stream().anyMatch(rule -> unify(capped, rule.left()))
        ? hole()
        : capped;
  }

  private Term hole() {
    return Variable.numbered(holes++);
  }

  private boolean unify(Term cap, Term term) {
    return unifier.of(Renaming.numberingFrom(term.variableBound()).apply(cap), term).exists(budget);
  }
}
