package termwright.termination.ranking.internal;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.DependencyGraph;
import termwright.termination.proof.Obligation;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Size;

/** The cases of a goal's pairs under some sizes, and which of them can follow which. */
public record CaseGraph(List<Case> cases, List<Edge> edges) {
  /**
   * The instances of a pair whose sizes satisfy some facts.
   *
   * @param variables how many the facts may have: those of the pair, and then sizes that are not
   *     exact
   * @param before the sizes of the left side's arguments
   * @param after those of the right side's
   */
  public record Case(
      Rule pair, Facts facts, int variables, List<Affine> before, List<Affine> after) {}

  /**
   * Two cases in a row, by their numbers.
   *
   * @param shift what the facts add to the numbers of the second case's variables
   */
  public record Edge(int from, int to, int shift, Facts facts) {
    /** A function of the second case, in the variables of the facts. */
    public Affine shifted(Affine function) {
      return function.at(v -> Affine.variable(v + shift));
    }
  }

  public static CaseGraph of(Obligation.Pairs goal, Function<Symbol, Size> sizes, Budget budget) {
    List<Case> cases = new ArrayList<>();
    ListMultimap<Rule, Integer> numbers = ArrayListMultimap.create();
    for (Rule pair : goal.pairs()) {
      Evaluation evaluation = new Evaluation(pair, sizes, budget);
      List<Term> left = ((Application) pair.left()).arguments();
      List<Term> all =
          Stream.concat(left.stream(), ((Application) pair.right()).arguments().stream()).toList();
      for (Evaluation.Outcome one : evaluation.of(all, Facts.NONE)) {
        numbers.put(pair, cases.size());
        cases.add(
            new Case(
                pair,
                one.facts(),
                evaluation.count(),
                one.sizes().subList(0, left.size()),
                one.sizes().subList(left.size(), all.size())));
      }
    }
    DependencyGraph graph = new DependencyGraph(goal, budget);
    List<Edge> edges = new ArrayList<>();
    for (Rule pair : goal.pairs()) {
      for (Rule next : graph.successors(pair)) {
        for (List<Integer> two : Lists.cartesianProduct(numbers.get(pair), numbers.get(next))) {
          Edge edge = edge(two.get(0), two.get(1), cases);
          if (edge.facts.mayHold(budget)) {
            edges.add(edge);
          }
        }
      }
    }
    return new CaseGraph(cases, edges).cycles(budget);
  }

  private static Edge edge(int from, int to, List<Case> cases) {
    Case first = cases.get(from);
    Case second = cases.get(to);
    Edge bare = new Edge(from, to, first.variables, first.facts);
    Facts facts =
        first.facts.and(second.facts.all().stream().map(bare::shifted).toArray(Affine[]::new));
    for (int i = 0; i < first.after.size(); i++) {
      facts = facts.andEqual(first.after.get(i), bare.shifted(second.before.get(i)));
    }
    return new Edge(from, to, bare.shift, facts);
  }

  /**
   * What is left to a chain in the end, if no edge makes these functions grow. An edge is gone
   * where they fall and are not negative.
   *
   * @param ranks a function of each case
   * @throws InvalidProofException if one may grow
   */
  public CaseGraph after(List<Affine> ranks, Budget budget) {

    for (int i = 0; i < ranks.size(); i++) {
      check(
          ranks.get(i).isWithin(cases.get(i).pair.left().variables().size()),
          "a ranking function has other variables than %s",
          cases.get(i).pair);
    }
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : edges) {
      Affine fall = ranks.get(edge.from).minus(edge.shifted(ranks.get(edge.to)));
      check(
          edge.facts.implies(fall, budget),
          "the rank may grow after %s",
          cases.get(edge.from).pair);
      if (!edge.facts.implies(fall.plus(-1), budget)
          || !edge.facts.implies(ranks.get(edge.from), budget)) {
        kept.add(edge);
      }
    }
    return new CaseGraph(cases, kept).cycles(budget);
  }

  private CaseGraph cycles(Budget budget) {
    ListMultimap<Integer, Edge> leaving = Multimaps.index(edges, Edge::from);
    Traverser<Integer> walk =
        Traverser.forGraph(node -> Lists.transform(leaving.get(node), Edge::to));
    Map<Integer, Set<Integer>> reached =
        Maps.toMap(
            leaving.keySet(),
            node -> {
              budget.spend(edges.size());
              return ImmutableSet.copyOf(walk.breadthFirst(node));
            });
    return new CaseGraph(
        cases,
        edges.stream()
            .filter(edge -> reached.getOrDefault(edge.to, Set.of()).contains(edge.from))
            .toList());
  }
}
