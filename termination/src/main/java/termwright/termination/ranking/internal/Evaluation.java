package termwright.termination.ranking.internal;

import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Size;

/**
 * The sizes that the terms of one rule or pair may have. Its variables are numbered first, and then
 * a new one stands for each size that is not exact.
 */
public final class Evaluation {
  /** If the facts hold, the terms may have these sizes. */
  public record Outcome(Facts facts, List<Affine> sizes) {}

  /** If the facts hold, this range applies. */
  private record Leaf(Facts facts, Size.Range range) {}

  private final Function<Symbol, Size> sizes;
  private final List<Variable> variables;
  private final Budget budget;
  private int count;

  public Evaluation(Rule rule, Function<Symbol, Size> sizes, Budget budget) {
    this.sizes = sizes;
    this.variables = List.copyOf(rule.left().variables());
    this.budget = budget;
    this.count = variables.size();
  }

  /** The variables that have been used so far. */
  public int count() {
    return count;
  }

  /**
   * The cases of some terms. Together they cover all values of the variables for which the facts
   * hold.
   */
  public List<Outcome> of(List<Term> terms, Facts given) {
    List<Outcome> outcomes = List.of(new Outcome(given, List.of()));
    for (Term term : terms) {
      List<Outcome> longer = new ArrayList<>();
      for (Outcome before : outcomes) {
        of(term, before.facts)
            .forEach(
                next ->
                    longer.add(
                        new Outcome(
                            next.facts,
                            Stream.concat(before.sizes.stream(), next.sizes.stream()).toList())));
      }
      outcomes = longer;
    }
    return outcomes;
  }

  private List<Outcome> of(Term term, Facts given) {
    budget.spend(1L + given.all().size());
    if (!(term instanceof Application call)) {
      return List.of(new Outcome(given, List.of(Affine.variable(variables.indexOf(term)))));
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Leaf leaf : leaves(call, given)) {
      Affine value = leaf.range.isExact() ? leaf.range.least() : Affine.variable(count++);
      outcomes.add(new Outcome(leaf.facts.and(bounds(leaf.range, value)), List.of(value)));
    }
    return outcomes;
  }

  private List<Leaf> leaves(Application call, Facts given) {
    Size size = sizes.apply(call.symbol());
    List<Integer> used =
        size.parts()
            .flatMap(part -> part.coefficients().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<Leaf> leaves = new ArrayList<>();
    for (Outcome below : of(Lists.transform(used, call::argument), given)) {
      addLeaves(
          size,
          part -> part.at(i -> below.sizes.get(used.indexOf(i))),
          below.facts,
          leaves,
          budget);
    }
    return leaves;
  }

  private static void addLeaves(
      Size size, UnaryOperator<Affine> instance, Facts path, List<Leaf> leaves, Budget budget) {
    if (size instanceof Size.Split split) {
      Affine fact = instance.apply(split.fact());
      boolean always = path.implies(fact, budget);
      boolean never = !always && path.implies(fact.negated(), budget);
      if (!never) {
        addLeaves(split.then(), instance, always ? path : path.and(fact), leaves, budget);
      }
      if (!always) {
        addLeaves(
            split.otherwise(), instance, never ? path : path.and(fact.negated()), leaves, budget);
      }
    } else if (size instanceof Size.Range range) {
      leaves.add(
          new Leaf(
              path, new Size.Range(instance.apply(range.least()), range.greatest().map(instance))));
    }
  }

  private static Affine[] bounds(Size.Range range, Affine value) {
    return Stream.concat(
            Stream.of(value.minus(range.least())),
            range.greatest().map(bound -> bound.minus(value)).stream())
        .toArray(Affine[]::new);
  }

  /**
   * Whether a size is a function of a symbol's arguments that always allows some natural number.
   */
  public static boolean isTotal(Symbol symbol, Size size, Budget budget) {
    List<Leaf> leaves = new ArrayList<>();
    addLeaves(size, part -> part, Facts.NONE, leaves, budget);
    return size.parts().allMatch(part -> part.isWithin(symbol.arity()))
        && leaves.stream()
            .allMatch(
                leaf ->
                    leaf.range.greatest().stream()
                        .allMatch(
                            bound ->
                                leaf.facts.implies(bound, budget)
                                    && leaf.facts.implies(
                                        bound.minus(leaf.range.least()), budget)));
  }

  /** Whether the root of the left side allows each size that the right side may have. */
  public static boolean respects(Rule rule, Function<Symbol, Size> sizes, Budget budget) {
    if (sizes.apply(root(rule.left())).equals(Size.any())) {
      return true;
    }
    Evaluation evaluation = new Evaluation(rule, sizes, budget);
    for (Leaf left : evaluation.leaves((Application) rule.left(), Facts.NONE)) {
      for (Outcome right : evaluation.of(rule.right(), left.facts)) {
        if (!Stream.of(bounds(left.range, right.sizes.get(0)))
            .allMatch(bound -> right.facts.implies(bound, budget))) {
          return false;
        }
      }
    }
    return true;
  }
}
