package termwright.termination.loop;

import static termwright.rewriting.Step.HOLE;
import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.internal.Tuning;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Signatures;
import termwright.unification.Unifier;

/**
 * Best-first forward unfolding. It starts with a rule, narrows a subterm of its right side again
 * and again, and stops when that subterm is an instance of the start or unifies with it.
 */
final class LoopSearch {
  private final List<Move> moves;
  private final ListMultimap<Symbol, Move> movesByRoot;
  private final Set<Symbol> roots;
  private final boolean canUnify;
  private final Budget budget;
  private final Unifier unifier = new Unifier();
  private final Set<List<Term>> seen = new HashSet<>();
  private final Queue<Unfolding> agenda =
      new PriorityQueue<>(Comparator.comparingLong(Unfolding::cost));

  LoopSearch(List<Rule> rules, Set<Symbol> roots, Budget budget) {
    this.moves = rules.stream().flatMap(rule -> Move.of(rule).stream()).toList();
    this.movesByRoot = Multimaps.index(moves, move -> root(move.source()));
    this.roots = roots;
    this.canUnify = Signatures.symbols(rules).stream().noneMatch(f -> f.axioms() == Axioms.A);
    this.budget = budget;
  }

  Optional<Loop> run() {
    for (Move move : moves) {
      if (roots.contains(root(move.source()))) {
        add(null, new Place(move.source(), null, 0), move, Substitution.EMPTY, 0);
      }
    }
    while (!agenda.isEmpty()) {
      Unfolding next = agenda.remove();
      Optional<Loop> loop = close(next);
      if (loop.isPresent()) {
        return loop;
      }
      if (seen.size() < Tuning.MAX_UNFOLDINGS) {
        narrow(next);
      }
    }
    return Optional.empty();
  }

  private Optional<Loop> close(Unfolding unfolding) {
    Term start = unfolding.start();
    Term focus = unfolding.focus();
    if (!focus.hasRoot(root(start))) {
      return Optional.empty();
    }
    for (Term frame : Move.frames(root(start), start.variableBound())) {
      Optional<Substitution> matcher =
          Pattern.compile(Loop.fill(frame, start)).first(focus, budget);
      if (matcher.isPresent()) {
        return Optional.of(
            unfolding.close(Substitution.EMPTY, matcher.get().apply(frame), matcher.get()));
      }
    }
    return canUnify
        ? unifiers(start, focus, start.variableBound()).stream()
            .findFirst()
            .map(instance -> unfolding.close(instance, HOLE, Substitution.EMPTY))
        : Optional.empty();
  }

  private void narrow(Unfolding unfolding) {
    int offset = unfolding.start().variableBound();
    List<Place> places = Place.all(unfolding.focus());
    Multiset<Term> copies = HashMultiset.create(Lists.transform(places, Place::term));
    for (Place place : places) {
      boolean isVariable = place.term() instanceof Variable;
      // A step inside a variable helps only if it sets one copy of the variable apart from another.
      if (isVariable && !(canUnify && copies.count(place.term()) > 1)) {
        continue;
      }
      for (Move general : isVariable ? moves : movesByRoot.get(root(place.term()))) {
        Move move = general.shifted(offset);
        charge(move.source(), move.target());
        int fresh = Math.max(offset, move.source().variableBound());
        int penalty =
            unfolding.penalty() + (isVariable ? Tuning.VARIABLE_PENALTY : Tuning.STEP_PENALTY);
        for (Substitution found : unifiers(move.source(), place.term(), fresh)) {
          add(unfolding, place, move, found, penalty);
        }
      }
    }
  }

  /** Some unifiers; modulo associativity alone, where there may be infinitely many, matchers. */
  private List<Substitution> unifiers(Term pattern, Term subject, int fresh) {
    List<Substitution> found = new ArrayList<>();
    Predicate<Substitution> collect = s -> found.add(s) && found.size() < Tuning.MAX_UNIFIERS;
    if (canUnify) {
      unifier.of(pattern, subject).freshFrom(fresh).forEach(budget, collect);
    } else {
      Pattern.compile(pattern).forEach(List.of(subject), budget, collect);
    }
    return found;
  }

  private void add(
      @Nullable Unfolding previous, Place redex, Move move, Substitution instance, int penalty) {
    Term start = instance.apply(previous == null ? move.source() : previous.start());
    Term result = instance.apply(redex.with(move.target()));
    charge(start, result);
    for (Place descent : redex.isRoot() ? Place.all(result) : List.of(new Place(result, null, 0))) {
      if (descent.term() instanceof Application focus && roots.contains(focus.symbol())) {
        charge(start, focus);
        if (seen.add(Renaming.numberingFrom(0).apply(List.of(start, focus)))) {
          agenda.add(new Unfolding(start, previous, redex, move, instance, descent, penalty));
        }
      }
    }
  }

  private void charge(Term from, Term to) {
    budget.spend(Tuning.UNFOLDING_WORK * ((long) from.size() + to.size()));
  }
}
