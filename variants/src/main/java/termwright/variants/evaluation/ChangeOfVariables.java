package termwright.variants.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Looks for an invertible substitution that leaves fewer occurrences of variables. Putting {@code x
 * * inv(y)} for x turns {@code g ^ (x * y)} into {@code g ^ x}, and {@code x * x * y * y * y} into
 * {@code x * x * y}, as a step of Euclid's algorithm. No solution is lost, and far fewer variants
 * are left to try.
 */
record ChangeOfVariables(RuleTable rules, Inverses inverses, Budget budget) {
  /**
   * Equations with the solutions of the old ones, up to the substitution; it is yet to be applied.
   */
  record Change(List<Equation> equations, Substitution substitution) {}

  /** The change that helps most, if one helps. */
  Optional<Change> find(List<Equation> equations) {
    Optional<Change> best = Optional.empty();
    Map<Equation, Long> known = new HashMap<>();
    long least = occurrences(equations, Substitution.EMPTY, known);
    for (int i = 0; i < equations.size(); i++) {
      for (Equation form : forms(equations.get(i))) {
        List<Equation> changed = new ArrayList<>(equations);
        changed.set(i, form);
        for (Substitution substitution : substitutions(form)) {
          long count = occurrences(changed, substitution, known);
          if (count < least) {
            least = count;
            best = Optional.of(new Change(changed, substitution));
          }
        }
      }
    }
    return best;
  }

  /** The equation, and those that have a part of one side moved across. */
  private List<Equation> forms(Equation equation) {
    List<Equation> forms = new ArrayList<>(List.of(equation));
    addMoved(equation.left(), equation.right(), forms);
    addMoved(equation.right(), equation.left(), forms);
    return forms;
  }

  private void addMoved(Term side, Term other, List<Equation> forms) {
    if (!(side instanceof Application from)) {
      return;
    }
    Symbol symbol = from.symbol();
    if (symbol.isAc() && inverses.has(symbol, 0)) {
      forms.add(reduced(minus(symbol, side, side), minus(symbol, other, side)));
    }
    for (int i = 0; !symbol.isAc() && i < from.count(); i++) {
      if (inverses.has(symbol, i)) {
        forms.add(reduced(from.argument(i), inverses.undo(symbol, from.arguments(), i, other)));
      }
    }
  }

  private List<Substitution> substitutions(Equation equation) {
    List<Substitution> found = new ArrayList<>(List.of(Substitution.EMPTY));
    List<Term> sides = List.of(equation.left(), equation.right());
    Set<Variable> variables = OpenEvaluation.variablesOf(sides);
    for (Term side : sides) {
      for (Term subterm : side.subterms()) {
        if (subterm instanceof Application application && !subterm.isGround()) {
          addAbsorbing(application, found);
        }
      }
      for (Symbol symbol : side.symbols()) {
        if (symbol.isAc() && inverses.has(symbol, 0)) {
          addShears(symbol, variables, found);
        }
      }
    }
    return found.stream().distinct().toList();
  }

  /** Those that turn the whole term into one of its variables. */
  private void addAbsorbing(Application term, List<Substitution> found) {
    List<Term> arguments = term.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Variable x && inverses.has(term.symbol(), i)) {
        budget.spend(term.size());
        if (arguments.stream().filter(other -> other.variables().contains(x)).count() == 1) {
          found.add(Substitution.of(x, inverses.undo(term.symbol(), arguments, i, x)));
        }
      }
    }
  }

  /** Those that add one variable to another, or subtract it. */
  private void addShears(Symbol sum, Set<Variable> variables, List<Substitution> found) {
    for (Variable x : variables) {
      for (Variable y : variables) {
        budget.spend();
        if (!x.equals(y)) {
          found.add(Substitution.of(x, Application.of(sum, x, y)));
          found.add(Substitution.of(x, minus(sum, x, y)));
        }
      }
    }
  }

  private Term minus(Symbol sum, Term s, Term t) {
    return inverses.undo(sum, List.of(s, t), 0, s);
  }

  private Equation reduced(Term s, Term t) {
    return new Equation(
        ClosedEvaluation.reduce(rules, s, budget), ClosedEvaluation.reduce(rules, t, budget));
  }

  /** Most candidates leave most equations alone, so each instance is reduced only once. */
  private long occurrences(
      List<Equation> equations, Substitution substitution, Map<Equation, Long> known) {
    long count = 0;
    for (Equation equation : equations) {
      budget.spend();
      Equation instance =
          new Equation(substitution.apply(equation.left()), substitution.apply(equation.right()));
      count += known.computeIfAbsent(instance, this::occurrencesWhenReduced);
    }
    return count;
  }

  private long occurrencesWhenReduced(Equation equation) {
    Equation reduced = reduced(equation.left(), equation.right());
    budget.spend((long) reduced.left().size() + reduced.right().size());
    return Stream.of(reduced.left(), reduced.right())
        .flatMap(side -> side.occurrences().values().stream())
        .mapToLong(Integer::longValue)
        .sum();
  }
}
