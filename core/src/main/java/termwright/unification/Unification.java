package termwright.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.matching.SubsumptionIndex;
import termwright.problem.InputException;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * A unification problem modulo C and AC, as a {@link Unifier} poses it.
 *
 * <p>Its unifiers are well sorted and idempotent, and bind only variables of the problem. The fresh
 * variables in them are numbered, above all that occur in the problem. An equation between two
 * terms with an associative-only root is refused with an {@link InputException}.
 */
public final class Unification {
  private final Unifier unifier;
  private final List<Equation> equations;
  private final int leastFresh;
  private final Pruning pruning;

  Unification(Unifier unifier, List<Equation> equations, int leastFresh, Pruning pruning) {
    this.unifier = unifier;
    this.equations = equations;
    this.leastFresh = leastFresh;
    this.pruning = pruning;
  }

  /** Refuses a term with an associative-only symbol, by that symbol's name. */
  public static void requireSupported(Term term) {
    for (Symbol symbol : term.symbols()) {
      if (symbol.axioms() == Axioms.A) {
        throw Simplifier.refusal(symbol);
      }
    }
  }

  /** This problem, with no fresh variable numbered below {@code number}. */
  public Unification freshFrom(int number) {
    return new Unification(unifier, equations, number, pruning);
  }

  /**
   * This problem, without the unifiers under which a watched term is rejected. The search drops
   * them as early as it can, mostly while it chooses basis vectors.
   *
   * @param rejected a property, like reducibility, that passes from a term to its instances and to
   *     every term that contains it, be it as a part of a sum
   */
  public Unification pruning(List<? extends Term> watched, Predicate<Term> rejected) {
    return new Unification(
        unifier, equations, leastFresh, new Pruning(List.copyOf(watched), rejected));
  }

  /**
   * Hands the visitor a complete set of unifiers, each as soon as it is found, until it says false.
   *
   * @return whether the visitor saw them all without saying so
   */
  public boolean forEach(Budget budget, Predicate<Substitution> visitor) {
    return run(new Search(unifier, equations, pruning, budget), visitor);
  }

  /** A complete set of unifiers. Some may be instances of others. */
  public List<Substitution> all(Budget budget) {
    List<Substitution> unifiers = new ArrayList<>();
    forEach(budget, unifiers::add);
    return unifiers;
  }

  /** Whether there is a unifier. */
  public boolean exists(Budget budget) {
    return !forEach(budget, any -> false);
  }

  /** A complete set of unifiers in which none is an instance of another. */
  public List<Substitution> mostGeneral(Budget budget) {
    List<Substitution> unifiers = new ArrayList<>();
    forEachMostGeneral(Long.MAX_VALUE, budget, unifiers::add);
    return unifiers;
  }

  /**
   * Hands the visitor each most general unifier as soon as it is known to be one, until it says
   * false. The search stops when it holds more than {@code limit}; the visitor then gets that many,
   * which may be instances of others not yet found.
   *
   * @return whether the visitor saw them all
   */
  public boolean forEachMostGeneral(long limit, Budget budget, Predicate<Substitution> visitor) {
    Search search = new Search(unifier, equations, pruning, budget);
    SubsumptionIndex<Substitution> kept = new SubsumptionIndex<>();
    Predicate<Substitution> sieve =
        new Predicate<>() {
          private long passed;

          @Override
          public boolean test(Substitution found) {
            if (passed > 0 || (kept.size() == 0 && search.isMinimal())) {
              return ++passed <= limit && visitor.test(found);
            }
            kept.addIfMostGeneral(found.apply(List.copyOf(search.variables())), found, budget);
            return kept.size() <= limit;
          }
        };
    boolean complete = run(search, sieve);
    return kept.values().stream().limit(limit).allMatch(visitor) && complete;
  }

  private boolean run(Search search, Predicate<Substitution> visitor) {
    List<Term> terms = new ArrayList<>(pruning.watched());
    for (Equation equation : equations) {
      terms.add(equation.left());
      terms.add(equation.right());
    }
    int bound = leastFresh;
    long size = 0;
    for (Term term : terms) {
      bound = Math.max(bound, term.variableBound());
      size += term.size();
    }
    int firstFresh = bound;
    // Bindings nest, so a unifier can be as deep as the problem is large.
    int depth = (int) Math.min(size, Integer.MAX_VALUE);
    return DeepStack.call(depth, () -> search.run(firstFresh, visitor));
  }
}
