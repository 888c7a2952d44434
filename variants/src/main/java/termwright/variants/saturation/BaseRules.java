package termwright.variants.saturation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Rewriter ordered = new Rewriter();
  private final Rewriter unordered = new Rewriter();

  BaseRules(ReductionOrder order) {
    this.order = order;
  }

  /** Base rules under the same order, with none yet. */
  BaseRules blank() {
    return new BaseRules(order);
  }

  void add(Rule rule, Kind kind) {
    kinds.put(rule, kind);
    (kind == Kind.ORDERED ? ordered : unordered).add(rule);
    if (kind == Kind.SYMMETRIC) {
      kinds.put(rule.reversed(), kind);
      unordered.add(rule.reversed());
    }
  }

  void remove(Rule rule) {
    ordered.remove(rule);
    unordered.remove(rule);
    if (kinds.remove(rule) == Kind.SYMMETRIC) {
      remove(rule.reversed());
    }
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
    Optional<Term> lower = stepDown(normal, budget);
    while (lower.isPresent()) {
      normal = ordered.normalize(lower.get(), budget);
      lower = stepDown(normal, budget);
    }
    return normal;
  }

  private Optional<Term> stepDown(Term term, Budget budget) {
    for (Step step : unordered.steps(term, budget)) {
      Term target = step.target();
      budget.spend(target.size());
      if (kinds.get(step.rule()) == Kind.WEAK
          ? !target.equals(term)
          : greater(term, target, budget)) {
        return Optional.of(target);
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
