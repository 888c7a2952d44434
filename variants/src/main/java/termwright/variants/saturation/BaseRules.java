package termwright.variants.saturation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Term;

/**
 * The rules that the others are overlaps of: R↓, and those that the order does not orient. A step
 * with one of the latter counts only on the ground instances where it goes down.
 */
final class BaseRules {
  /** What is known about the ground instances of a rule. */
  enum Kind {
    /** All go down: the rule is in R↓. */
    ORDERED,
    /** None goes up, because Var made the rule: it puts the least name for some variables. */
    WEAK,
    /** They go either way, and the converse is a base rule too. */
    SYMMETRIC
  }

  private final ReductionOrder order;
  private final Map<Rule, Kind> kinds = new LinkedHashMap<>();
  private final Map<Rule, Lemma> lemmas = new HashMap<>();
  private final Rewriter ordered = new Rewriter();
  private final Rewriter unordered = new Rewriter();
  private long age;

  BaseRules(ReductionOrder order) {
    this.order = order;
  }

  /** Base rules under the same order, with none yet. */
  BaseRules blank() {
    return new BaseRules(order);
  }

  void add(Lemma lemma, Kind kind) {
    Rule rule = lemma.statement();
    kinds.put(rule, kind);
    lemmas.put(rule, lemma);
    (kind == Kind.ORDERED ? ordered : unordered).add(rule);
    if (kind == Kind.SYMMETRIC) {
      kinds.put(rule.reversed(), kind);
      lemmas.put(rule.reversed(), lemma);
      unordered.add(rule.reversed());
    }
  }

  void remove(Rule rule) {
    ordered.remove(rule);
    unordered.remove(rule);
    lemmas.remove(rule);
    if (kinds.remove(rule) == Kind.SYMMETRIC) {
      remove(rule.reversed());
    }
  }

  /** The lemma that a conversion proves, younger than all that were made before. */
  Lemma newLemma(Conversion proof) {
    return new Lemma(proof, false, age++);
  }

  /** The lemma that states this base rule or its converse. */
  Lemma lemma(Rule rule) {
    return requireNonNull(lemmas.get(rule));
  }

  boolean contains(Rule rule) {
    return kinds.containsKey(rule);
  }

  List<Rule> all() {
    return List.copyOf(kinds.keySet());
  }

  /** R↓. */
  List<Rule> normalizing() {
    return ordered.rules();
  }

  /** Whether every rule is in R↓. */
  boolean isOrdered() {
    return kinds.values().stream().allMatch(Kind.ORDERED::equals);
  }

  /** The test of Ord. A ground-total reduction order has the subterm property. */
  boolean greater(Term s, Term t, Budget budget) {
    return order.greater(s, t, budget) || (s.size() > t.size() && s.subterms().contains(t));
  }

  /** NormR and NormL: a term that is equal in the theory, and in no ground instance greater. */
  Term normalize(Term term, Budget budget) {
    Term normal = ordered.normalize(term, budget);
    Optional<Step> step = stepDown(normal, budget);
    while (step.isPresent()) {
      normal = ordered.normalize(step.get().target(), budget);
      step = stepDown(normal, budget);
    }
    return normal;
  }

  /** The conversion with both sides normalised, unless they join. */
  Optional<Conversion> simplify(Conversion equation, Budget budget) {
    return normalize(equation.left(), budget).equals(normalize(equation.right(), budget))
        ? Optional.empty()
        : Optional.of(
            prolonged(
                equation,
                derivation(equation.left(), budget),
                derivation(equation.right(), budget)));
  }

  /** The conversion with its right side normalised. */
  Conversion simplifyRight(Conversion rule, Budget budget) {
    return prolonged(rule, List.of(), derivation(rule.right(), budget));
  }

  private Conversion prolonged(Conversion conversion, List<Step> fromLeft, List<Step> fromRight) {
    List<Lemma> used =
        Stream.concat(fromLeft.stream(), fromRight.stream())
            .map(step -> lemma(step.rule()))
            .toList();
    return conversion.rewritten(fromLeft, fromRight, used);
  }

  /** The steps by which {@link #normalize} reaches its result. */
  private List<Step> derivation(Term term, Budget budget) {
    List<Step> steps = new ArrayList<>(ordered.derivation(term, budget));
    Optional<Step> step = stepDown(Conversion.end(term, steps), budget);
    while (step.isPresent()) {
      steps.add(step.get());
      steps.addAll(ordered.derivation(step.get().target(), budget));
      step = stepDown(Conversion.end(term, steps), budget);
    }
    return steps;
  }

  private Optional<Step> stepDown(Term term, Budget budget) {
    for (Step step : unordered.steps(term, budget)) {
      Term target = step.target();
      budget.spend(target.size());
      if (kinds.get(step.rule()) == Kind.WEAK
          ? !target.equals(term)
          : greater(term, target, budget)) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  /** Whether R↓ rewrites the term, and so each of its instances. */
  boolean isReducible(Term term, Budget budget) {
    return ordered.isReducible(term, budget);
  }

  /** Whether a rule outside R↓ takes every ground instance of the term to a smaller one. */
  boolean descendsOtherwise(Term term, Budget budget) {
    return unordered.steps(term, budget).stream()
        .anyMatch(step -> greater(term, step.target(), budget));
  }

  /** Sub: whether {@code s -> t} is an instance, in a context, of a rule outside R↓. */
  boolean subsumes(Term s, Term t, Budget budget) {
    return unordered.steps(s, budget).stream().anyMatch(step -> step.target().equals(t));
  }
}
