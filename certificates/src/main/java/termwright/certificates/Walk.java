package termwright.certificates;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import termwright.limits.Budget;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;
import termwright.termination.proof.WrittenPairs;
import termwright.termination.proof.internal.Position;

/** A conversion under construction. It spells out each use of associativity and commutativity. */
final class Walk {
  private final Bracketing bracketing;
  private final Budget budget;
  private final Term start;
  private final List<Move> moves = new ArrayList<>();

  /** The arguments that lead to the subterm that is being rearranged. */
  private final List<Integer> place = new ArrayList<>();

  private Term current;

  /** A conversion from a written term. */
  Walk(Term start, Bracketing bracketing, Budget budget) {
    this.start = start;
    this.current = start;
    this.bracketing = bracketing;
    this.budget = budget;
  }

  /**
   * Goes along a step between canonical terms.
   *
   * @param equation written; if it is read {@code forwards}, or else backwards, it is the step's
   *     rule
   */
  void follow(Step step, Rule equation, boolean forwards) {
    Rule directed = forwards ? equation : equation.reversed();
    Substitution instance =
        new Substitution(Maps.transformValues(step.substitution().bindings(), bracketing::written));
    Term context = bracketing.written(step.context());
    rearrange(Loop.fill(context, instance.apply(directed.left())));
    Term contractum = instance.apply(directed.right());
    // Copies of one redex may go at once.
    while (context.variables().contains(Step.HOLE)) {
      List<Integer> position = Move.holeIn(context);
      context = Position.replace(context, position, Variable.numbered(0));
      move(position, equation, forwards, contractum);
    }
  }

  /** The conversion, which ends in a term that is the present one modulo the axioms. */
  Node.Conversion endingIn(Term end) {
    rearrange(end);
    return new Node.Conversion(start, List.copyOf(moves));
  }

  private void move(List<Integer> position, Rule equation, boolean forwards, Term replacement) {
    budget.spend(1L + position.size());
    Term next = Position.replace(current, position, replacement);
    if (!next.equals(current)) {
      moves.add(new Move(List.copyOf(position), equation, forwards, next));
      current = next;
    }
  }

  private void rearrange(Term target) {
    checkState(areEqual(current, target), "%s is not %s modulo the axioms", current, target);
    rearrange(current, target);
  }

  private boolean areEqual(Term s, Term t) {
    return s.equals(t) || bracketing.canonical(s).equals(bracketing.canonical(t));
  }

  /** Gives the subterm at the place the right first argument, and then mends both arguments. */
  private void rearrange(Term from, Term target) {
    if (from.equals(target)) {
      return;
    }
    Application to = (Application) target;
    Application term = (Application) from;
    Axioms axioms = bracketing.axioms(to.symbol());
    if (axioms.isAssociative()) {
      term = split(term, summands(to.argument(0), to.symbol()));
    } else if (axioms == Axioms.C && !areEqual(term.argument(0), to.argument(0))) {
      term = swap(term);
    }
    for (int i = 0; i < to.count(); i++) {
      place.add(i);
      rearrange(term.argument(i), to.argument(i));
      place.remove(place.size() - 1);
    }
  }

  private List<Term> summands(Term term, Symbol f) {
    List<Term> summands = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      budget.spend();
      if (pending.element().hasRoot(f)) {
        Lists.reverse(((Application) pending.pop()).arguments()).forEach(pending::push);
      } else {
        summands.add(pending.pop());
      }
    }
    return summands;
  }

  /**
   * Makes the sum at the place one whose first argument has just these summands, modulo the axioms.
   */
  private Application split(Application sum, List<Term> wanted) {
    List<Term> present = summands(sum.argument(0), sum.symbol());
    if (present.size() == wanted.size()
        && Streams.zip(present.stream(), wanted.stream(), this::areEqual).allMatch(same -> same)) {
      return sum;
    }
    Application term = pull(sum, wanted.get(0));
    for (Term summand : wanted.subList(1, wanted.size())) {
      Application rest = below(1, term, inner -> pull(inner, summand));
      term = rotateLeft(rest);
    }
    return term;
  }

  /** Makes the sum at the place one whose first argument is this summand. */
  private Application pull(Application sum, Term summand) {
    Application term = sum;
    boolean commutes = bracketing.axioms(sum.symbol()).isCommutative();
    if (commutes
        && summands(sum.argument(0), sum.symbol()).stream()
            .noneMatch(one -> areEqual(one, summand))) {
      term = swap(sum);
    }
    return term.argument(0).hasRoot(sum.symbol())
        ? rotateRight(below(0, term, inner -> pull(inner, summand)))
        : term;
  }

  private Application below(int argument, Application term, UnaryOperator<Application> change) {
    place.add(argument);
    Application changed = change.apply((Application) term.argument(argument));
    place.remove(place.size() - 1);
    return term.withArgument(argument, changed);
  }

  private Application swap(Application term) {
    return use(Axioms.C, true, Application.of(term.symbol(), term.argument(1), term.argument(0)));
  }

  private Application rotateRight(Application term) {
    Symbol f = term.symbol();
    Application left = (Application) term.argument(0);
    return use(
        Axioms.A,
        true,
        Application.of(f, left.argument(0), Application.of(f, left.argument(1), term.argument(1))));
  }

  private Application rotateLeft(Application term) {
    Symbol f = term.symbol();
    Application right = (Application) term.argument(1);
    return use(
        Axioms.A,
        false,
        Application.of(
            f, Application.of(f, term.argument(0), right.argument(0)), right.argument(1)));
  }

  private Application use(Axioms axiom, boolean forwards, Application result) {
    move(place, law(result.symbol(), axiom), forwards, result);
    return result;
  }

  /** Commutativity, or associativity from left brackets to right ones. */
  static Rule law(Symbol symbol, Axioms axiom) {
    return WrittenPairs.equations(Symbol.of(symbol.name(), 2, axiom)).get(0);
  }
}
