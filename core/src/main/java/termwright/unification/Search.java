package termwright.unification;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Sortings;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * One depth-first search for unifiers: simplify, then branch on a commutative pair or on all the
 * equations of one AC symbol. Each method says whether the visitor wants more.
 */
final class Search {
  /** Against a ground sum this wide, matching is far cheaper than a Diophantine basis. */
  private static final int WIDE = 12;

  private final Unifier unifier;
  private final List<Equation> problem;
  private final Pruning pruning;
  private final Budget budget;
  private final Bindings bindings;
  private final Simplifier simplifier;
  private Predicate<Substitution> visitor = unifier -> false;
  private @Nullable Set<Variable> variables;
  private @Nullable Boolean sorted;
  private @Nullable Sortings sortings;
  private int branchings;
  private @Nullable SumEquations firstBranching;

  Search(Unifier unifier, List<Equation> problem, Pruning pruning, Budget budget) {
    this.unifier = unifier;
    this.problem = problem;
    this.pruning = pruning;
    this.budget = budget;
    this.bindings = new Bindings(budget);
    this.simplifier = new Simplifier(bindings, budget);
  }

  boolean run(int firstFresh, Predicate<Substitution> visitor) {
    this.visitor = visitor;
    return solve(problem, pruning.watched(), firstFresh);
  }

  /** Whether no unifier can be an instance of another. This is settled by the first unifier. */
  boolean isMinimal() {
    return !isSorted()
        && (branchings == 0 || (firstBranching != null && firstBranching.isElementary()));
  }

  private boolean solve(List<Equation> equations, List<Term> watched, int fresh) {
    int mark = bindings.mark();
    List<Equation> hard = simplifier.simplify(equations);
    List<Term> instances = hard == null ? null : instantiate(watched);
    boolean more = true;
    if (hard != null && instances != null) {
      more = hard.isEmpty() ? offer(instances, fresh) : branch(hard, instances, fresh);
    }
    bindings.undo(mark);
    return more;
  }

  private boolean isSorted() {
    if (sorted == null) {
      sorted = variables().stream().anyMatch(Variable::isRestricted);
    }
    return sorted;
  }

  /**
   * The bindings unify without sorts. With them, they give a unifier for each of their sortings.
   */
  private boolean offer(List<Term> watched, int fresh) {
    Substitution unsorted = unifier();
    if (!isSorted()) {
      return visitor.test(unsorted);
    }
    if (sortings == null) {
      sortings = new Sortings(budget);
    }
    for (Substitution sorting : sortings.of(unsorted)) {
      Substitution lowering = Renaming.numberingFrom(fresh).apply(sorting);
      // A rule that needs a lower sort may apply now.
      if (watched.stream()
          .filter(term -> !Collections.disjoint(term.variables(), lowering.bindings().keySet()))
          .noneMatch(term -> pruning.rejected().test(lowering.apply(term)))) {
        Map<Variable, Term> images = unsorted.andThen(lowering).bindings();
        if (!visitor.test(new Substitution(Maps.filterKeys(images, variables()::contains)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The watched terms under the bindings, or null if one is rejected. */
  @SuppressWarnings("ReferenceEquality") // Identity is the cheap sign that nothing changed.
  private @Nullable List<Term> instantiate(List<Term> watched) {
    List<Term> instances = new ArrayList<>(watched.size());
    for (Term term : watched) {
      Term instance = bindings.resolve(term);
      if ((instance != term || branchings == 0) && pruning.rejected().test(instance)) {
        return null;
      }
      instances.add(instance);
    }
    return instances;
  }

  private boolean branch(List<Equation> hard, List<Term> watched, int fresh) {
    branchings++;
    for (Equation equation : hard) {
      if (!root(equation).isAc()) {
        return commute(equation, without(hard, equation), watched, fresh);
      }
    }
    for (Equation equation : hard) {
      if (isWideAndGround(equation.left()) || isWideAndGround(equation.right())) {
        return match(equation, without(hard, equation), watched, fresh);
      }
    }
    return distribute(hard, watched, fresh);
  }

  private boolean commute(Equation pair, List<Equation> rest, List<Term> watched, int fresh) {
    Application s = (Application) pair.left();
    Application t = (Application) pair.right();
    boolean symmetric = hasEqualArguments(s) || hasEqualArguments(t);
    for (int swap = 0; swap < (symmetric ? 1 : 2); swap++) {
      List<Equation> next = new ArrayList<>(rest);
      next.add(new Equation(s.argument(0), t.argument(swap)));
      next.add(new Equation(s.argument(1), t.argument(1 - swap)));
      if (!solve(next, watched, fresh)) {
        return false;
      }
    }
    return true;
  }

  private boolean match(Equation sums, List<Equation> rest, List<Term> watched, int fresh) {
    Term subject = sums.right().isGround() ? sums.right() : sums.left();
    Term pattern = sums.right().isGround() ? sums.left() : sums.right();
    return Pattern.compile(pattern)
        .forEach(
            List.of(subject),
            budget,
            matcher -> {
              List<Equation> next = new ArrayList<>(rest);
              matcher.bindings().forEach((x, value) -> next.add(new Equation(x, value)));
              return solve(next, watched, fresh);
            });
  }

  private boolean distribute(List<Equation> hard, List<Term> watched, int fresh) {
    Symbol symbol = root(hard.get(0));
    List<Equation> own = new ArrayList<>();
    List<Equation> rest = new ArrayList<>();
    hard.forEach(equation -> (root(equation).equals(symbol) ? own : rest).add(equation));
    SumEquations sums = new SumEquations(symbol, own, unifier, budget);
    if (branchings == 1 && rest.isEmpty()) {
      firstBranching = sums;
    }
    Conflicts conflicts = new Conflicts(sums, watched, pruning.rejected(), fresh);
    Selection.Visitor solver =
        (chosen, count) -> {
          List<Equation> next = new ArrayList<>(rest);
          int nextFresh = sums.instantiate(chosen, count, fresh, next);
          return solve(next, watched, nextFresh);
        };
    return new Selection(sums, conflicts, budget, solver).run();
  }

  /** The variables of the problem, in the order of their first occurrence. */
  Set<Variable> variables() {
    if (variables == null) {
      variables = new LinkedHashSet<>();
      for (Equation equation : problem) {
        variables.addAll(equation.left().variables());
        variables.addAll(equation.right().variables());
      }
    }
    return variables;
  }

  private Substitution unifier() {
    Map<Variable, Term> images = new LinkedHashMap<>();
    for (Variable variable : variables()) {
      Term image = bindings.resolve(variable);
      if (!image.equals(variable)) {
        images.put(variable, image);
      }
    }
    return new Substitution(images);
  }

  private static Symbol root(Equation hard) {
    return ((Application) hard.left()).symbol();
  }

  private static boolean isWideAndGround(Term sum) {
    return sum.isGround() && ((Application) sum).count() > WIDE;
  }

  private boolean hasEqualArguments(Application pair) {
    return bindings.root(pair.argument(0)).equals(bindings.root(pair.argument(1)));
  }

  private static List<Equation> without(List<Equation> equations, Equation one) {
    List<Equation> rest = new ArrayList<>(equations);
    rest.remove(one);
    return rest;
  }
}
