package termwright.variants.evaluation;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RootRule;

/**
 * Solves an equation for a variable that occurs once, below symbols that the theory can undo:
 * {@code x * s = t} is {@code x = t * inv(s)} in a group. The two have the same solutions, so this
 * gives the one most general unifier where open evaluation would give thousands of its instances.
 *
 * <p>A rule {@code f(u(y, z), z) -> y} shows that f(·, z) undoes u(·, z). It is used if {@code
 * u(f(y, z), z)} equals y as well.
 */
final class Isolation {
  private record Place(Symbol symbol, int index) {}

  private final Map<Place, RootRule> inverses = new HashMap<>();

  Isolation(RuleTable rules, Budget budget) {
    for (RootRule rule : rules.theory.properRules()) {
      for (int i = 0; i < rule.arguments().size(); i++) {
        Place place = new Place(rule.symbol(), i);
        if (!inverses.containsKey(place) && isInverse(rule, i, rules, budget)) {
          inverses.put(place, rule);
        }
      }
    }
  }

  private static boolean isInverse(RootRule rule, int index, RuleTable rules, Budget budget) {
    if (!(rule.result() instanceof Variable y)) {
      return false;
    }
    List<Term> generic = new ArrayList<>(rule.arguments());
    Term inverse = generic.set(index, y);
    Set<Term> variables = Set.copyOf(generic);
    if (variables.size() < generic.size()
        || !generic.stream().allMatch(Variable.class::isInstance)
        || !variables.containsAll(inverse.variables())) {
      return false;
    }
    Term undone = Substitution.of(y, Application.of(rule.symbol(), generic)).apply(inverse);
    return ClosedEvaluation.reduce(rules, undone, budget).equals(y);
  }

  /** A most general unifier with one binding, if some variable can be isolated. */
  Optional<Substitution> solve(Equation equation, Budget budget) {
    Multiset<Term> occurrences = HashMultiset.create();
    count(equation.left(), occurrences, budget);
    count(equation.right(), occurrences, budget);
    return isolate(equation.left(), equation.right(), occurrences)
        .or(() -> isolate(equation.right(), equation.left(), occurrences));
  }

  private static void count(Term term, Multiset<Term> occurrences, Budget budget) {
    budget.spend();
    if (term instanceof Variable) {
      occurrences.add(term);
    } else if (term instanceof Application application && !term.isGround()) {
      application.arguments().forEach(argument -> count(argument, occurrences, budget));
    }
  }

  private Optional<Substitution> isolate(Term side, Term value, Multiset<Term> occurrences) {
    if (!(side instanceof Application application)) {
      return occurrences.count(side) == 1
          ? Optional.of(Substitution.of((Variable) side, value))
          : Optional.empty();
    }
    Symbol symbol = application.symbol();
    List<Term> arguments = application.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      RootRule rule = inverses.get(new Place(symbol, symbol.isAc() ? 0 : i));
      if (rule != null && !arguments.get(i).isGround()) {
        Optional<Substitution> solved =
            isolate(arguments.get(i), undo(rule, arguments, i, value), occurrences);
        if (solved.isPresent()) {
          return solved;
        }
      }
    }
    return Optional.empty();
  }

  /** What one argument must equal if the application to all of them equals the value. */
  private static Term undo(RootRule rule, List<Term> arguments, int index, Term value) {
    List<Term> others = new ArrayList<>(arguments);
    others.remove(index);
    boolean sum = rule.symbol().isAc();
    if (sum && others.size() > 1) {
      others = List.of(Application.of(rule.symbol(), others));
    }
    List<Term> parameters = new ArrayList<>(rule.arguments());
    Term inverse = parameters.remove(sum ? 0 : index);
    Map<Variable, Term> images = new HashMap<>(Map.of((Variable) rule.result(), value));
    for (int i = 0; i < parameters.size(); i++) {
      images.put((Variable) parameters.get(i), others.get(i));
    }
    return new Substitution(images).apply(inverse);
  }
}
