package termwright.variants.evaluation;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;
import termwright.variants.evaluation.ChangeOfVariables.Change;

/**
 * Enumerates a complete set of unifiers in the theory, one equation at a time. Decomposition,
 * {@link Isolation} and a {@link ChangeOfVariables} come first, because they do not branch; Theorem
 * 3 does the rest.
 */
final class EquationSolver {
  private final RuleTable rules;
  private final Inverses inverses;
  private final Unifier unifier;
  private final long width;
  private final Budget budget;
  private boolean complete = true;

  /** A solver whose open evaluations keep at most {@code width} rows. */
  EquationSolver(RuleTable rules, Inverses inverses, Unifier unifier, long width, Budget budget) {
    this.rules = rules;
    this.inverses = inverses;
    this.unifier = unifier;
    this.width = width;
    this.budget = budget;
  }

  /** Whether the width has cost no unifier so far. */
  boolean isComplete() {
    return complete;
  }

  /**
   * Gives the sink the instances of {@code images} under each unifier, until it returns false.
   *
   * @return false if the sink stopped the enumeration
   */
  boolean solve(List<Equation> equations, List<Term> images, Predicate<List<Term>> sink) {
    List<Equation> open = new ArrayList<>();
    for (Equation equation : equations) {
      if (!decompose(reduce(equation.left()), reduce(equation.right()), open)) {
        return true;
      }
    }
    if (open.isEmpty()) {
      return sink.test(images.stream().map(this::reduce).toList());
    }
    for (int i = 0; i < open.size(); i++) {
      Optional<Substitution> solved = new Isolation(inverses).solve(open.get(i), budget);
      if (solved.isPresent()) {
        open.remove(i);
        return solveUnder(solved.get(), open, images, sink);
      }
    }
    Optional<Change> change =
        inverses.isEmpty()
            ? Optional.empty()
            : new ChangeOfVariables(rules, inverses, budget).find(open);
    if (change.isPresent()) {
      return solveUnder(change.get().substitution(), change.get().equations(), images, sink);
    }
    Equation easiest = Collections.min(open, comparingInt(e -> variablesOf(e).size()));
    int fresh = RuleTable.variableBound(images);
    for (Equation equation : open) {
      fresh = Math.max(fresh, RuleTable.variableBound(sides(equation)));
    }
    open.remove(easiest);
    return forEachUnifier(easiest, fresh, solved -> solveUnder(solved, open, images, sink));
  }

  private boolean solveUnder(
      Substitution solved, List<Equation> rest, List<Term> images, Predicate<List<Term>> sink) {
    List<Equation> instances =
        rest.stream()
            .map(e -> new Equation(solved.apply(e.left()), solved.apply(e.right())))
            .toList();
    return solve(instances, solved.apply(images), sink);
  }

  private Term reduce(Term term) {
    return ClosedEvaluation.reduce(rules, term, budget);
  }

  /** Adds equations with the same solutions as {@code s = t}; false if it plainly has none. */
  private boolean decompose(Term s, Term t, List<Equation> open) {
    budget.spend();
    if (s.equals(t)) {
      return true;
    }
    if (s instanceof Application left
        && t instanceof Application right
        && keepsItsRoot(left)
        && keepsItsRoot(right)) {
      if (!left.symbol().equals(right.symbol()) || (s.isGround() && t.isGround())) {
        return false;
      }
      if (left.symbol().axioms() == Axioms.NONE) {
        for (int i = 0; i < left.count(); i++) {
          if (!decompose(left.argument(i), right.argument(i), open)) {
            return false;
          }
        }
        return true;
      }
    }
    open.add(new Equation(s, t));
    return true;
  }

  /** Whether the normal form of every instance of a reduced term has the same root. */
  private boolean keepsItsRoot(Application term) {
    return term.isGround() || rules.isConstructor(term.symbol());
  }

  /** Theorem 3: unifies the sides of each variant modulo the axioms. */
  private boolean forEachUnifier(Equation equation, int fresh, Predicate<Substitution> sink) {
    List<Variable> variables = variablesOf(equation);
    List<Term> terms = new ArrayList<>(sides(equation));
    terms.addAll(variables);
    Answers<List<Term>> variants =
        new OpenEvaluation(rules, unifier, width, budget).variants(terms);
    complete &= variants.isComplete();
    SubsumptionIndex<List<Term>> found = new SubsumptionIndex<>();
    for (Iterator<List<Term>> i = variants.stream().iterator(); i.hasNext(); ) {
      List<Term> variant = i.next();
      Predicate<Substitution> step =
          solved -> {
            List<Term> images = solved.apply(variant.subList(2, variant.size()));
            return !found.addIfMostGeneral(images, images, budget)
                || sink.test(binding(variables, Renaming.numberingFrom(fresh).apply(images)));
          };
      boolean finished =
          unifier
              .of(variant.get(0), variant.get(1))
              .freshFrom(RuleTable.variableBound(variant))
              .pruning(variant, term -> rules.normalizing.isReducible(term, budget))
              .forEach(budget, step);
      if (!finished) {
        return false;
      }
    }
    return true;
  }

  private static Substitution binding(List<Variable> variables, List<Term> images) {
    Map<Variable, Term> bindings = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), images.get(i));
    }
    return new Substitution(bindings);
  }

  private static List<Term> sides(Equation equation) {
    return List.of(equation.left(), equation.right());
  }

  private static List<Variable> variablesOf(Equation equation) {
    return List.copyOf(OpenEvaluation.variablesOf(sides(equation)));
  }
}
