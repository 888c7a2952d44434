package termwright.completion.internal.overlap;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import termwright.completion.CriticalPair;
import termwright.limits.Budget;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.unification.Unification;
import termwright.unification.Unifier;

/**
 * A place where one rule may apply inside the left side of another. Each unifier of the two gives a
 * critical pair.
 *
 * <p>A flattened sum has no positions for its parts. Instead the inner rule's extension is tried
 * against the whole sum, and at the root the outer rule's extension too (Peterson and Stickel).
 */
public record Overlap(
    PreparedRule outer,
    Position position,
    PreparedRule inner,
    boolean outerExtended,
    boolean innerExtended) {

  /** Looking for a clash of symbols is this much cheaper than a unit of work. */
  private static final int POSITIONS_PER_UNIT = 4;

  /** Deeper clashes are left to unification. */
  private static final int CLASH_DEPTH = 32;

  /**
   * Every overlap that may have a sort in the {@code scope}, those of small rules and without
   * extensions first.
   */
  public static List<Overlap> allOf(List<Rule> rules, Sorts scope, Budget budget) {
    List<Overlap> overlaps = new ArrayList<>();
    List<PreparedRule> earlier = new ArrayList<>();
    for (Rule rule : rules) {
      checkArgument(rule.isWellFormed(), "%s is not well formed", rule);
      Unification.requireSupported(rule.left());
      PreparedRule prepared = new PreparedRule(rule, scope, budget);
      overlaps.addAll(within(prepared, budget));
      earlier.forEach(other -> overlaps.addAll(between(other, prepared, budget)));
      earlier.add(prepared);
    }
    overlaps.sort(Comparator.comparingLong(Overlap::size));
    return overlaps;
  }

  /** The overlaps of two different rules, in both directions. */
  public static List<Overlap> between(PreparedRule first, PreparedRule second, Budget budget) {
    List<Overlap> overlaps = new ArrayList<>();
    collect(first, second, 0, overlaps, budget);
    collect(second, first, 1, overlaps, budget);
    return overlaps;
  }

  /** The overlaps of a rule with a copy of itself. */
  public static List<Overlap> within(PreparedRule rule, Budget budget) {
    List<Overlap> overlaps = new ArrayList<>();
    collect(rule, rule, rule.isSyntactic() ? 1 : 0, overlaps, budget);
    // At the root, extending only the inner copy mirrors extending only the outer one.
    overlaps.removeIf(at -> at.position.isRoot() && at.innerExtended && !at.outerExtended);
    return overlaps;
  }

  private static void collect(
      PreparedRule outer, PreparedRule inner, int from, List<Overlap> overlaps, Budget budget) {
    List<Position> positions = outer.positions();
    budget.spend(1 + positions.size() / POSITIONS_PER_UNIT);
    for (int i = from; i < positions.size(); i++) {
      Position position = positions.get(i);
      if (!clash(position.subterm(), inner.inner().left(), CLASH_DEPTH)) {
        for (boolean outerExtended : choices(position.isRoot() && outer.needsExtension())) {
          for (boolean innerExtended : choices(inner.needsExtension())) {
            overlaps.add(new Overlap(outer, position, inner, outerExtended, innerExtended));
          }
        }
      }
    }
  }

  private static List<Boolean> choices(boolean extensible) {
    return extensible ? List.of(false, true) : List.of(false);
  }

  private static boolean clash(Term s, Term t, int depth) {
    if (!(s instanceof Application left && t instanceof Application right)) {
      return false;
    }
    if (!left.symbol().equals(right.symbol())
        || (s.isGround() && !left.symbol().isAc() && s.size() < t.size())) {
      return true;
    }
    if (depth > 0 && left.symbol().axioms() == Axioms.NONE) {
      for (int i = 0; i < left.count(); i++) {
        if (clash(left.argument(i), right.argument(i), depth - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The size of the two left sides, extensions included: a guess at the size of the peaks. */
  public long size() {
    long extensions = (outerExtended ? 2L : 0L) + (innerExtended ? 2 : 0);
    return extensions + outer.outer().left().size() + inner.inner().left().size();
  }

  /** Whether there is at most one unifier. */
  public boolean isSyntactic() {
    return outer.isSyntactic() && inner.isSyntactic();
  }

  /** The problem whose unifiers make both rules apply. */
  public Unification unification(Unifier unifier) {
    Term place = outer.outer().extend(position.subterm(), outerExtended);
    Term redex = inner.inner().extend(inner.inner().left(), innerExtended);
    int unused = 1 + Math.max(outer.outer().rest().number(), inner.inner().rest().number());
    return unifier.of(place, redex).freshFrom(unused);
  }

  /** The critical pair before a unifier is applied. */
  public Equation reducts() {
    return new Equation(
        outer.outer().extend(outer.outer().right(), outerExtended),
        position.replace(inner.inner().extend(inner.inner().right(), innerExtended)));
  }

  /**
   * The most general instances of a unifier whose peak has a sort in the {@code scope}. An
   * extension ranges over the kind, so the unifier's own peak may stand for error terms too.
   */
  public List<Substitution> wellSorted(Substitution unifier, Sorts scope, Budget budget) {
    return scope.restrict()
        ? Lists.transform(scope.sortings(pair(unifier).peak(), budget), unifier::andThen)
        : List.of(unifier);
  }

  /** The critical pair of a unifier, with its two steps. */
  public CriticalPair pair(Substitution unifier) {
    Term outerContext = outer.outer().extend(Step.HOLE, outerExtended);
    Term innerContext = position.replace(inner.inner().extend(Step.HOLE, innerExtended));
    return new CriticalPair(
        outer.step(outerContext, outer.outer(), unifier),
        inner.step(innerContext, inner.inner(), unifier));
  }

  /**
   * The terms whose instances are all irreducible in a prime pair. A step in one of them splits the
   * peak into two smaller ones; {@code docs/completion.md} has the order on peaks, and the proof.
   */
  public List<Term> innerParts() {
    Set<Term> parts = new LinkedHashSet<>(outer.outer().images());
    parts.addAll(inner.inner().images());
    parts.add(outer.outer().rest());
    parts.add(inner.inner().rest());
    Application redex = inner.inner().left();
    for (int i = 0; i < redex.count(); i++) {
      parts.add(redex.argument(i));
    }
    parts.removeAll(contextVariables());
    return List.copyOf(parts);
  }

  /**
   * The variables whose values may be reducible in a prime pair. They hold the rest of a sum, and a
   * redex there can give this very peak again: in {@code third(x + x + x)}, the step {@code y + 0
   * -> y} with x = 0 has y = 0 + 0.
   */
  public Set<Term> contextVariables() {
    Set<Term> variables = new HashSet<>(inner.inner().absorbing());
    if (position.isRoot()) {
      variables.addAll(outer.outer().absorbing());
    }
    // With two extensions, neither redex is the whole sum, and the new peak has a smaller top.
    if (!(outerExtended && innerExtended)) {
      variables.add(outer.outer().rest());
      variables.add(inner.inner().rest());
    }
    return variables;
  }

  /** Whether both rules are extended, and some summand of the peak is left alone by both. */
  public boolean sharesContext(Substitution unifier) {
    return outerExtended
        && innerExtended
        && !Collections.disjoint(
            summands(unifier.get(outer.outer().rest())),
            summands(unifier.get(inner.inner().rest())));
  }

  private List<Term> summands(Term term) {
    return term.hasRoot(position.subterm().symbol())
        ? ((Application) term).arguments()
        : List.of(term);
  }
}
