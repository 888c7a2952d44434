package termwright.completion.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import termwright.completion.Criterion;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.overlap.Overlap;
import termwright.completion.internal.overlap.PreparedRule;
import termwright.limits.Budget;
import termwright.term.Equation;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.unification.Unification;
import termwright.unification.Unifier;

/**
 * Finds the critical pairs of a run that no criterion excuses, and puts them in its passive set.
 */
final class Deduction {
  private final ActiveSet active;
  private final PassiveSet passive;
  private final Set<Criterion> criteria;
  private final Sorts scope;
  private final Unifier unifier = new Unifier();

  Deduction(ActiveSet active, PassiveSet passive, Set<Criterion> criteria, Sorts scope) {
    this.scope = scope;
    this.active = active;
    this.passive = passive;
    this.criteria = criteria;
  }

  /** Plans the overlaps of a fact with itself and with others. Two equations do not overlap. */
  void overlap(Fact fact, Iterable<Fact> others, Budget budget) {
    for (PreparedRule direction : fact.directions()) {
      if (fact.lemma().isOriented()) {
        Overlap.within(direction, budget).forEach(overlap -> plan(overlap, fact, fact));
      }
      for (Fact other : others) {
        if (other.equals(fact)) {
          continue;
        }
        for (PreparedRule otherDirection : other.directions()) {
          for (Overlap overlap : Overlap.between(direction, otherDirection, budget)) {
            boolean outer = overlap.outer().equals(direction);
            plan(overlap, outer ? fact : other, outer ? other : fact);
          }
        }
      }
    }
  }

  /**
   * A syntactic overlap is unified at once, since a large peak may give a small pair. Modulo AC
   * there may be thousands of unifiers, so it waits, and often a parent is retired in the meantime.
   */
  private void plan(Overlap overlap, Fact outer, Fact inner) {
    boolean rules = outer.lemma().isOriented() && inner.lemma().isOriented();
    long weight =
        !rules
            ? Tuning.EQUATION_PENALTY * overlap.size()
            : overlap.isSyntactic() ? 0 : overlap.size();
    passive.add(new Task.Unify(overlap, outer, inner), weight);
  }

  boolean isOrphan(Task task) {
    return criteria.contains(Criterion.ORPHAN) && task.parents().stream().anyMatch(Fact::isRetired);
  }

  /** Queues the pairs of an overlap that do not join, weighed by the size of their normal forms. */
  void unify(Task.Unify task, Budget budget) {
    Overlap overlap = task.overlap();
    Equation reducts = overlap.reducts();
    Set<Term> unchecked = overlap.contextVariables();
    Set<Equation> seen = new HashSet<>();
    Consumer<Substitution> queue =
        found -> {
          Equation pair =
              new Equation(
                  normalize(reducts.left(), found, unchecked, budget),
                  normalize(reducts.right(), found, unchecked, budget));
          if (!pair.isTrivial() && seen.add(pair)) {
            Task next =
                new Task.Pair(task, overlap.isSyntactic() && !scope.restrict() ? null : found);
            passive.add(next, Lemma.size(pair.asRule()));
          }
        };
    unification(overlap, budget)
        .forEach(
            budget,
            found -> {
              if (!(criteria.contains(Criterion.SHARED_CONTEXT) && overlap.sharesContext(found))) {
                overlap.wellSorted(found, scope, budget).forEach(queue);
              }
              return true;
            });
  }

  /** The equation of a queued pair, unless it has become redundant. */
  Optional<Conversion> equation(Task.Pair pair, Budget budget) {
    Task.Unify source = pair.source();
    Overlap overlap = source.overlap();
    return Optional.ofNullable(pair.unifier())
        .or(() -> unification(overlap, budget).all(budget).stream().findFirst())
        .map(overlap::pair)
        .map(
            peak ->
                Conversion.ofPeak(
                    peak.outer(),
                    peak.inner(),
                    List.of(source.outer().origin(), source.inner().origin())));
  }

  private Unification unification(Overlap overlap, Budget budget) {
    Unification all = overlap.unification(unifier);
    return criteria.contains(Criterion.COMPOSITE)
        ? all.pruning(overlap.innerParts(), part -> active.rewriter().isReducible(part, budget))
        : all;
  }

  /** The rewriter need not look into the values that the composite criterion has found normal. */
  private Term normalize(Term term, Substitution unifier, Set<Term> unchecked, Budget budget) {
    if (!criteria.contains(Criterion.COMPOSITE)) {
      return active.rewriter().normalize(unifier.apply(term), budget);
    }
    Term opened = term.replaceVariables(x -> unchecked.contains(x) ? unifier.get(x) : x);
    return active.rewriter().normalize(opened, unifier, budget);
  }
}
