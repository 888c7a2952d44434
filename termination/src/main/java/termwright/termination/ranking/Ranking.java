package termwright.termination.ranking;

import static java.util.stream.Collectors.joining;
import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Variable;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.ranking.internal.CaseGraph;
import termwright.termination.ranking.internal.Evaluation;

/**
 * Shows that pairs without axioms have no infinite chain, by functions that fall as their guards
 * allow.
 *
 * <p>Give each term a size, from the bottom up: the least that its root allows. Each rule respects
 * the sizes. Under innermost rewriting the variables of a chain stand for normal forms, and by
 * induction on a derivation, a term allows the size of its normal form. Under full rewriting all
 * sizes are exact, so no step changes one. Either way, a chain is a path in the graph of its pairs'
 * cases. A path cannot pass for ever an edge on which a function falls from a value of at least 0,
 * if it grows on none.
 *
 * @param sizes by symbol. Any other symbol allows any size under innermost rewriting, and else has
 *     the size 0.
 * @param cases those of the pairs under these sizes, each with its functions. The n-th ones deal
 *     with the cycles that those before them leave.
 */
public record Ranking(Map<Symbol, Size> sizes, List<Case> cases) implements ProofStep {
  /**
   * The instances of a pair whose sizes satisfy some facts. The variables of its left side are
   * numbered as they occur, and later numbers stand for sizes that are not exact.
   *
   * @param ranks functions of the pair's variables
   */
  public record Case(Rule pair, List<Affine> facts, List<Affine> ranks) {
    /** Copies the parts. */
    public Case {
      facts = List.copyOf(facts);
      ranks = List.copyOf(ranks);
    }

    private String name(int number) {
      List<Variable> variables = List.copyOf(pair.left().variables());
      return number < variables.size()
          ? variables.get(number).name()
          : "#" + (number - variables.size() + 1);
    }

    private Map<String, Object> fields() {
      return ImmutableMap.of(
          "pair",
          pair,
          "facts",
          facts.stream().map(fact -> fact.showFact(this::name)).toList(),
          "ranks",
          ranks.stream().map(rank -> rank.show(this::name)).toList());
    }

    @Override
    public String toString() {
      return pair
          + facts.stream()
              .map(fact -> fact.showFact(this::name))
              .collect(joining(" and ", facts.isEmpty() ? "" : "  if ", ""))
          + ranks.stream().map(rank -> rank.show(this::name)).collect(joining(", ", ":  (", ")"));
    }
  }

  /** Copies the parts. */
  public Ranking {
    sizes = ImmutableMap.copyOf(sizes);
    cases = List.copyOf(cases);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    Obligation.Pairs pairs = InvalidProofException.expect(Obligation.Pairs.class, goal);
    check(goal.isPlain(), "the step applies only without axioms");
    boolean innermost = !goal.innermost().isEmpty();
    sizes.forEach(
        (f, size) ->
            check(
                Evaluation.isTotal(f, size, budget) && (innermost || size.isExact()),
                "%s cannot have the size %s",
                f,
                size));
    Size other = innermost ? Size.any() : Size.of(Affine.of(0));
    Function<Symbol, Size> all = f -> sizes.getOrDefault(f, other);
    goal.rules()
        .forEach(
            rule ->
                check(
                    Evaluation.respects(rule, all, budget), "%s does not respect the sizes", rule));
    CaseGraph graph = CaseGraph.of(pairs, all, budget);
    check(
        Lists.transform(cases, one -> List.of(one.pair, one.facts))
            .equals(Lists.transform(graph.cases(), one -> List.of(one.pair(), one.facts().all()))),
        "the pairs have other cases");
    for (int n = 0; n < cases.stream().mapToInt(one -> one.ranks.size()).min().orElse(0); n++) {
      int level = n;
      graph = graph.after(Lists.transform(cases, one -> one.ranks.get(level)), budget);
    }
    check(graph.edges().isEmpty(), "a cycle of cases is left");
    return List.of();
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    Map<String, String> shown = new LinkedHashMap<>();
    sizes.forEach((f, size) -> shown.put(f.name(), size.toString()));
    List<String> lines =
        sizes.entrySet().stream().map(one -> "[" + one.getKey() + "] = " + one.getValue()).toList();
    String others = goal.innermost().isEmpty() ? "the size 0" : "any size";
    return new Description(
        "ranking",
        ImmutableMap.of("sizes", shown, "cases", cases.stream().map(Case::fields).toList()),
        List.of(
            new Sentence(
                "The rules respect these sizes, where x1 is that of the first argument, and other symbols have "
                    + others
                    + ":",
                lines),
            new Sentence(
                "The pairs have these cases. On each cycle of cases, the ranks fall lexicographically from at least 0:",
                cases)),
        /* splits= */ false);
  }
}
