package termwright.variants.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RootRule;

/**
 * The places where the theory can undo a symbol, as a group can undo {@code x * s} for x.
 *
 * <p>A rule {@code f(u(y, z), z) -> y} shows that f(·, z) undoes u(·, z). It is used if {@code
 * u(f(y, z), z)} equals y as well. Then both are bijections, so applying one loses no solution.
 */
final class Inverses {
  private record Place(Symbol symbol, int index) {}

  private final Map<Place, RootRule> inverses = new HashMap<>();

  Inverses(RuleTable rules, Budget budget) {
    for (RootRule rule : rules.proper) {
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

  boolean isEmpty() {
    return inverses.isEmpty();
  }

  /** Whether the symbol can be undone for this argument. */
  boolean has(Symbol symbol, int index) {
    return inverses.containsKey(new Place(symbol, symbol.isAc() ? 0 : index));
  }

  /** What one argument must equal if the application to all of them equals the value. */
  Term undo(Symbol symbol, List<Term> arguments, int index, Term value) {
    RootRule rule = requireNonNull(inverses.get(new Place(symbol, symbol.isAc() ? 0 : index)));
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
