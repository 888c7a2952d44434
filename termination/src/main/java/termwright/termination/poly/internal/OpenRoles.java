package termwright.termination.poly.internal;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.termination.algebra.WeightedPathOrder;
import termwright.termination.internal.Tuning;

/** Roles that the solver chooses freely, as a reduction pair allows. */
public final class OpenRoles implements Roles {
  /**
   * @param level its binary digits, the least first
   */
  private record Choice(List<Formula> level, Formula collapses, List<List<Formula>> status) {}

  private final Circuit circuit;
  private final Map<Symbol, Choice> choices = new HashMap<>();

  public OpenRoles(Circuit circuit) {
    this.circuit = circuit;
  }

  private Choice choice(Symbol symbol) {
    return choices.computeIfAbsent(
        symbol,
        f -> {
          List<List<Formula>> status = new ArrayList<>();
          Formula previous = Formula.TRUE;
          for (int k = 0; k < Math.min(f.arity(), Tuning.STATUS_LENGTH); k++) {
            List<Formula> place = variables(f.arity());
            circuit.require(
                circuit.and(
                    circuit.atMostOne(place), circuit.implies(circuit.or(place), previous)));
            previous = circuit.or(place);
            status.add(place);
          }
          IntStream.range(0, f.arity())
              .forEach(
                  i ->
                      circuit.require(
                          circuit.atMostOne(Lists.transform(status, place -> place.get(i)))));
          Formula collapses = status.isEmpty() ? Formula.FALSE : circuit.variable();
          for (int k = 0; k < status.size(); k++) {
            circuit.require(
                circuit.implies(
                    collapses,
                    k == 0 ? circuit.or(status.get(k)) : circuit.or(status.get(k)).not()));
          }
          return new Choice(variables(Tuning.LEVEL_DIGITS), collapses, status);
        });
  }

  private List<Formula> variables(int count) {
    circuit.spend();
    return Stream.generate(circuit::variable).limit(count).toList();
  }

  @Override
  public Formula above(Symbol f, Symbol g, boolean strictly) {
    Formula rest = Formula.of(!strictly);
    for (int i = 0; !f.equals(g) && i < Tuning.LEVEL_DIGITS; i++) {
      Formula ours = choice(f).level.get(i);
      Formula notTheirs = choice(g).level.get(i).not();
      rest =
          circuit.and(circuit.or(ours, notTheirs), circuit.or(circuit.and(ours, notTheirs), rest));
    }
    return rest;
  }

  @Override
  public Formula isLowest(Symbol f) {
    return circuit.or(choice(f).level).not();
  }

  @Override
  public Formula collapses(Symbol f) {
    return choice(f).collapses;
  }

  @Override
  public List<List<Formula>> status(Symbol f) {
    return choice(f).status;
  }

  @Override
  public Map<Symbol, WeightedPathOrder.Role> value(Model model, List<Symbol> symbols) {
    return Maps.toMap(
        symbols,
        f -> {
          List<Integer> status =
              status(f).stream().flatMap(place -> holding(place, model).boxed()).toList();
          return model.holds(collapses(f))
              ? new WeightedPathOrder.Collapsed(status.get(0))
              : new WeightedPathOrder.Ranked(
                  holding(choice(f).level, model).map(i -> 1 << i).sum(), status);
        });
  }

  private static IntStream holding(List<Formula> formulas, Model model) {
    return IntStream.range(0, formulas.size()).filter(i -> model.holds(formulas.get(i)));
  }
}
