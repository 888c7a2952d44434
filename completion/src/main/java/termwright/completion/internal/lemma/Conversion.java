package termwright.completion.internal.lemma;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.problem.Statement;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * An equation with steps that lead from its left side to its right side. Each step applies an axiom
 * or a lemma, in either direction.
 *
 * @param axiom the statement of the input that this is, or was simplified from
 * @param parents the two lemmas that overlap, or the one that was simplified
 * @param simplifiers the other lemmas that the steps use
 */
public record Conversion(
    Term left,
    Term right,
    List<Step> steps,
    Optional<Statement> axiom,
    List<Lemma> parents,
    List<Lemma> simplifiers) {

  public static Conversion of(Statement axiom) {
    return byOneStep(axiom.asRule(), Optional.of(axiom), List.of());
  }

  /** The conversion without steps. */
  public static Conversion reflexive(Term term) {
    return new Conversion(term, term, List.of(), Optional.empty(), List.of(), List.of());
  }

  public static Conversion of(Lemma lemma) {
    return byOneStep(lemma.statement(), Optional.empty(), List.of(lemma));
  }

  /** The conversion between the results of two steps from one term, by these two lemmas. */
  public static Conversion ofPeak(Step first, Step second, List<Lemma> parents) {
    return new Conversion(
        first.target(),
        second.target(),
        List.of(first.backwards(), second),
        Optional.empty(),
        parents,
        List.of());
  }

  private static Conversion byOneStep(Rule rule, Optional<Statement> axiom, List<Lemma> parents) {
    Step step = new Step(Step.HOLE, rule, Substitution.EMPTY);
    return new Conversion(rule.left(), rule.right(), List.of(step), axiom, parents, List.of());
  }

  public Rule asRule() {
    return new Rule(left, right);
  }

  public Conversion reversed() {
    return new Conversion(right, left, backwards(steps), axiom, parents, simplifiers);
  }

  /** This conversion, and then one that starts where it ends. */
  public Conversion andThen(Conversion next) {
    List<Lemma> used = ImmutableList.copyOf(Iterables.concat(next.parents, next.simplifiers));
    return rewritten(List.of(), next.steps, used);
  }

  /** This conversion, prolonged by derivations from its two sides, which use these lemmas. */
  public Conversion rewritten(List<Step> fromLeft, List<Step> fromRight, List<Lemma> used) {
    return new Conversion(
        end(left, fromLeft),
        end(right, fromRight),
        ImmutableList.copyOf(Iterables.concat(backwards(fromLeft), steps, fromRight)),
        axiom,
        parents,
        Stream.concat(simplifiers.stream(), used.stream()).distinct().toList());
  }

  /** Where the steps from a term lead. */
  public static Term end(Term start, List<Step> steps) {
    return steps.isEmpty() ? start : steps.get(steps.size() - 1).target();
  }

  private static List<Step> backwards(List<Step> steps) {
    return Lists.reverse(steps).stream().map(Step::backwards).toList();
  }
}
