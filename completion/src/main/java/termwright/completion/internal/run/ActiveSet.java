package termwright.completion.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;

/** The rules and the postponed equations of a run, kept reduced with respect to each other. */
public final class ActiveSet {
  private final Map<Rule, Fact> byRule = new HashMap<>();
  private final List<Fact> rules = new ArrayList<>();
  private final List<Fact> equations = new ArrayList<>();
  private final Rewriter rewriter = new Rewriter();
  private final SubsumptionIndex<Fact> postponed = new SubsumptionIndex<>();
  private long age;

  /** No facts. New lemmas are younger than {@code age}. */
  ActiveSet(long age) {
    this.age = age;
  }

  /** The rules, the oldest first. */
  public List<Fact> rules() {
    return Collections.unmodifiableList(rules);
  }

  /** The postponed equations, the oldest first. */
  public List<Fact> equations() {
    return Collections.unmodifiableList(equations);
  }

  public Rewriter rewriter() {
    return rewriter;
  }

  /** The lemma of a conversion. One that only restates a lemma is that lemma. */
  Lemma lemma(Conversion proof, boolean oriented) {
    if (proof.steps().size() == 1 && proof.parents().size() == 1) {
      Lemma parent = proof.parents().get(0);
      if (parent.isOriented() == oriented && parent.statement().equals(proof.asRule())) {
        return parent;
      }
    }
    return new Lemma(proof, oriented, ++age);
  }

  /** Both sides in normal form, unless they join. Steps are recorded only for what is kept. */
  Optional<Conversion> simplify(Conversion conversion, Budget budget) {
    if (rewriter
        .normalize(conversion.left(), budget)
        .equals(rewriter.normalize(conversion.right(), budget))) {
      return Optional.empty();
    }
    return Optional.of(
        rewritten(
            conversion,
            rewriter.derivation(conversion.left(), budget),
            rewriter.derivation(conversion.right(), budget)));
  }

  /** The conversion between the ends of two derivations from one term, by the current rules. */
  Conversion conversion(List<Step> first, List<Step> second) {
    List<Step> peak = List.of(first.get(0), second.get(0));
    return rewritten(
        Conversion.ofPeak(peak.get(0), peak.get(1), lemmasOf(peak.stream())),
        first.subList(1, first.size()),
        second.subList(1, second.size()));
  }

  private Conversion rewritten(Conversion conversion, List<Step> fromLeft, List<Step> fromRight) {
    return conversion.rewritten(
        fromLeft, fromRight, lemmasOf(Stream.concat(fromLeft.stream(), fromRight.stream())));
  }

  private List<Lemma> lemmasOf(Stream<Step> steps) {
    return steps.map(step -> requireNonNull(byRule.get(step.rule())).lemma()).toList();
  }

  /** Whether the sides differ by one instance of a postponed equation, under free symbols. */
  boolean subsumes(Term s, Term t, Budget budget) {
    if (equations.isEmpty()) {
      return false;
    }
    if (postponed.generalization(List.of(s, t), budget).isPresent()
        || postponed.generalization(List.of(t, s), budget).isPresent()) {
      return true;
    }
    return s instanceof Application left
        && t instanceof Application right
        && left.symbol().equals(right.symbol())
        && !left.symbol().isAc()
        && IntStream.range(0, left.count())
            .filter(i -> !left.argument(i).equals(right.argument(i)))
            .allMatch(i -> subsumes(left.argument(i), right.argument(i), budget));
  }

  void postpone(Fact equation) {
    equations.add(equation);
    postponed.add(List.of(equation.rule().left(), equation.rule().right()), equation);
  }

  /**
   * Adds a rule whose sides are in normal form, and simplifies the right sides of the others.
   *
   * @return the rules whose left side it reduces and the equations that it reduces, now retired
   */
  List<Fact> add(Fact rule, Budget budget) {
    Rewriter newcomer = Rewriter.of(List.of(rule.rule()));
    List<Fact> reduced = new ArrayList<>();
    List<Fact> composable = new ArrayList<>();
    budget.spend(rules.size() + equations.size());
    for (Fact other : Iterables.concat(rules, equations)) {
      if (newcomer.isReducible(other.rule().left(), budget)) {
        reduced.add(other);
      } else if (newcomer.isReducible(other.rule().right(), budget)) {
        (other.lemma().isOriented() ? composable : reduced).add(other);
      }
    }
    retire(reduced);
    rules.add(rule);
    index(rule);
    composable.forEach(
        other -> budget.attempt(Tuning.COMPOSITION_WORK, slice -> compose(other, slice)));
    return reduced;
  }

  /** Brings every right side to normal form. */
  void composeAll(Budget budget) {
    rules.forEach(rule -> compose(rule, budget));
  }

  private Fact compose(Fact rule, Budget budget) {
    List<Step> steps = rewriter.derivation(rule.rule().right(), budget);
    if (!steps.isEmpty()) {
      Lemma simpler = lemma(rewritten(Conversion.of(rule.lemma()), List.of(), steps), true);
      unindex(rule);
      rule.compose(simpler);
      index(rule);
    }
    return rule;
  }

  /** Takes facts out of the run. */
  void retire(List<Fact> facts) {
    if (facts.isEmpty()) {
      return;
    }
    for (Fact fact : facts) {
      fact.retire();
      if (fact.lemma().isOriented()) {
        unindex(fact);
      }
    }
    rules.removeIf(Fact::isRetired);
    if (equations.removeIf(Fact::isRetired)) {
      postponed.removeIf(Fact::isRetired);
    }
  }

  private void index(Fact rule) {
    byRule.put(rule.rule(), rule);
    rewriter.add(rule.rule());
  }

  private void unindex(Fact rule) {
    byRule.remove(rule.rule());
    rewriter.remove(rule.rule());
  }
}
