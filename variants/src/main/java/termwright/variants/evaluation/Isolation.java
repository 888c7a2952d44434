package termwright.variants.evaluation;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Solves an equation for a variable that occurs once, below symbols that the theory can undo:
 * {@code x * s = t} is {@code x = t * inv(s)} in a group. The two have the same solutions, so this
 * gives the one most general unifier where open evaluation would give thousands of its instances.
 */
record Isolation(Inverses inverses) {
  /** A most general unifier with one binding, if some variable can be isolated. */
  Optional<Substitution> solve(Equation equation, Budget budget) {
    Multiset<Term> occurrences = HashMultiset.create();
    for (Term side : List.of(equation.left(), equation.right())) {
      budget.spend(side.size());
      side.occurrences().forEach((x, count) -> occurrences.add(x, Math.min(count, 2)));
    }
    return isolate(equation.left(), equation.right(), occurrences, budget)
        .or(() -> isolate(equation.right(), equation.left(), occurrences, budget));
  }

  private Optional<Substitution> isolate(
      Term side, Term value, Multiset<Term> occurrences, Budget budget) {
    if (!(side instanceof Application application)) {
      return occurrences.count(side) == 1
          ? Optional.of(Substitution.of((Variable) side, value))
          : Optional.empty();
    }
    Symbol symbol = application.symbol();
    List<Term> arguments = application.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (inverses.has(symbol, i) && !arguments.get(i).isGround()) {
        budget.spend(arguments.size());
        Optional<Substitution> solved =
            isolate(
                arguments.get(i), inverses.undo(symbol, arguments, i, value), occurrences, budget);
        if (solved.isPresent()) {
          return solved;
        }
      }
    }
    return Optional.empty();
  }
}
