package termwright.termination.poly.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.algebra.WeightedPathOrder;

/**
 * Comparisons in an unknown {@link WeightedPathOrder}. A symbol that collapses weighs what its
 * argument weighs, so terms are weighed as they stand.
 */
public final class WeightedPathEncoding implements OpenAlgebra {
  private record Question(Term s, Term t, boolean strictly) {}

  private final Circuit circuit;
  private final OpenAlgebra weights;
  private final Roles roles;
  private final Map<Symbol, List<Formula>> compared = new HashMap<>();
  private final Map<Question, Formula> known = new HashMap<>();

  public WeightedPathEncoding(Circuit circuit, OpenAlgebra weights, Roles roles) {
    this.circuit = circuit;
    this.weights = weights;
    this.roles = roles;
  }

  @Override
  public void declare(Symbol symbol) {
    compared(symbol);
  }

  /** For each argument, that the status has it. */
  private List<Formula> compared(Symbol symbol) {
    return compared.computeIfAbsent(
        symbol,
        f -> {
          weights.declare(f);
          List<List<Formula>> status = roles.status(f);
          Application call =
              Application.of(
                  f, IntStream.range(0, f.arity()).mapToObj(Variable::numbered).toList());
          List<Formula> all = new ArrayList<>();
          for (Term x : call.arguments()) {
            Formula isCompared =
                circuit.or(Lists.transform(status, place -> place.get(all.size())));
            circuit.require(
                circuit.implies(
                    isCompared,
                    circuit.and(
                        weights.greaterOrEqual(call, x),
                        circuit.implies(roles.collapses(f), weights.greaterOrEqual(x, call)))));
            all.add(isCompared);
          }
          return all;
        });
  }

  @Override
  public Formula greater(Term s, Term t) {
    return holds(s, t, true);
  }

  @Override
  public Formula greaterOrEqual(Term s, Term t) {
    return holds(s, t, false);
  }

  private Formula holds(Term s, Term t, boolean strictly) {
    if (s.equals(t) || (t instanceof Variable && !s.variables().contains(t))) {
      return Formula.of(s.equals(t) && !strictly);
    }
    Question question = new Question(s, t, strictly);
    Formula answer = known.get(question);
    if (answer == null) {
      circuit.spend();
      answer =
          circuit.and(
              weights.greaterOrEqual(s, t),
              circuit.or(weights.greater(s, t), byPath(s, t, strictly)));
      known.put(question, answer);
    }
    return answer;
  }

  private Formula byPath(Term s, Term t, boolean strictly) {
    Formula byRoots = Formula.FALSE;
    if (t instanceof Application right) {
      byRoots =
          either(right, argument -> holds(s, argument, strictly), byRoots(s, right, strictly));
    }
    return s instanceof Application left
        ? either(
            left,
            argument -> holds(argument, t, strictly),
            circuit.or(some(left, argument -> holds(argument, t, false)), byRoots))
        : byRoots;
  }

  /** A condition on the argument that a term collapses to, or another if it does not. */
  private Formula either(Application term, Function<Term, Formula> collapsed, Formula otherwise) {
    Formula collapses = roles.collapses(term.symbol());
    return collapses.isFalse()
        ? otherwise
        : circuit.ite(collapses, some(term, collapsed), otherwise);
  }

  private Formula some(Application term, Function<Term, Formula> condition) {
    List<Formula> flags = compared(term.symbol());
    return circuit.or(
        IntStream.range(0, term.count())
            .mapToObj(i -> circuit.and(flags.get(i), condition.apply(term.argument(i))))
            .toList());
  }

  private Formula byRoots(Term s, Application t, boolean strictly) {
    Symbol g = t.symbol();
    if (!(s instanceof Application left)) {
      return strictly
          ? Formula.FALSE
          : circuit.and(roles.isLowest(g), circuit.or(compared(g)).not());
    }
    Formula tie = roles.above(left.symbol(), g, false);
    Formula higher = roles.above(left.symbol(), g, true);
    return circuit.and(
        some(t, argument -> holds(s, argument, true).not()).not(),
        tie,
        tie.equals(higher) ? higher : circuit.or(higher, lexicographic(left, t, 0, strictly)));
  }

  private Formula lexicographic(Application s, Application t, int from, boolean strictly) {
    List<Formula> ours = place(s, from);
    List<Formula> theirs = place(t, from);
    Formula ended =
        circuit.and(circuit.or(theirs).not(), strictly ? circuit.or(ours) : Formula.TRUE);
    if (ours.isEmpty() || theirs.isEmpty()) {
      return ended;
    }
    List<Formula> weak = new ArrayList<>();
    List<Formula> strict = new ArrayList<>();
    for (int i = 0; i < s.count(); i++) {
      for (int j = 0; j < t.count(); j++) {
        Formula facing =
            i != j && s.hasRoot(t.symbol())
                ? Formula.FALSE
                : circuit.and(ours.get(i), theirs.get(j));
        if (!facing.isFalse()) {
          circuit.spend();
          weak.add(circuit.and(facing, holds(s.argument(i), t.argument(j), false)));
          strict.add(circuit.and(facing, holds(s.argument(i), t.argument(j), true)));
        }
      }
    }
    return circuit.or(
        ended,
        circuit.or(strict),
        circuit.and(circuit.or(weak), lexicographic(s, t, from + 1, strictly)));
  }

  private List<Formula> place(Application term, int k) {
    List<List<Formula>> status = roles.status(term.symbol());
    return k < status.size() ? status.get(k) : List.of();
  }

  @Override
  public Formula regards(Symbol symbol, int argument) {
    return circuit.or(compared(symbol).get(argument), weights.regards(symbol, argument));
  }

  @Override
  public WeightedPathOrder interpretation(Model model, List<Symbol> symbols) {
    return new WeightedPathOrder(
        weights.interpretation(model, symbols), roles.value(model, symbols));
  }
}
